import { compareOnRealCases } from '../real-cases.mjs';

export const requests = {
  name: 'requests',
  figure: "Model requests in all, against the peer's",
  target: 'at most 0.6x',
  measure: (bench) =>
    compareOnRealCases(bench, (runs) => runs.flatMap(({ usages }) => usages).length, {
      unit: 'requests',
      most: 0.6,
    }),
};
