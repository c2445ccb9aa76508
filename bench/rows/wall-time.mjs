import { median } from '../figures.mjs';
import { compareOnRealCases } from '../real-cases.mjs';

export const wallTime = {
  name: 'wall-time',
  figure: "Wall time of `second-look review`, median, against the peer's",
  target: 'at most 2x',
  measure: (bench) =>
    compareOnRealCases(bench, (runs) => median(runs.map(({ ms }) => ms)), { unit: 'ms', most: 2 }),
};
