import { weighInput } from '../figures.mjs';
import { compareOnRealCases } from '../real-cases.mjs';

export const input = {
  name: 'input',
  figure: "Input in all, a cached prefix at a tenth, against the peer's",
  target: 'at most 2x',
  measure: (bench) =>
    compareOnRealCases(bench, (runs) => weighInput(runs.flatMap(({ usages }) => usages)), {
      unit: 'tokens',
      most: 2,
    }),
};
