import { expect, test } from 'vitest';
import { fisherGreater, holm } from '../../src/stats/fisher.ts';
import { mannWhitney, medianShift, upperTail } from '../../src/stats/mann-whitney.ts';
import { findChangePoint, inflationOf } from '../../src/stats/series.ts';
import { createSimulator } from '../support/simulate.ts';

// The expected values are SciPy's.
test.each([
  [[1, 2, 3, 4], [1, 2, 3, 4, 5], 8, 0.7086240584439],
  [[1, 2, 3, 4], [1, 2, 2.99, 4, 5], 8.5, 0.804080657472],
  [[1, 2, 3, 4], [1, 2.01, 3, 4.01, 5], 7, 0.5368784563079],
  [[19, 22, 16, 29, 24], [20, 11, 17, 12], 17, 0.11134688653314],
])('Mann-Whitney of %j and %j', (first, second, u, p) => {
  const result = mannWhitney(first, second);
  expect(result.u).toBe(u);
  expect(2 * upperTail(Math.abs(result.z))).toBeCloseTo(p, 6);
});

test("Fisher's test, Holm's correction and the median shift", () => {
  expect(fisherGreater(6, 2, 1, 4)).toBeCloseTo(0.08624708624708627, 9);
  expect(fisherGreater(1, 4, 6, 2)).toBeCloseTo(0.9953379953379957, 9);
  expect(holm([0.04, 0.01, 0.03])).toEqual([0.06, 0.03, 0.06]);
  expect(medianShift([1, 2, 3], [11, 12, 1000])).toBe(10);
});

test('correlation is measured apart from a step, and the step is found', () => {
  const series = createSimulator(7);
  expect(inflationOf(series({ points: 5000 }))).toBeCloseTo(9, -0.3);
  const stepped = series({ correlation: 0, shift: 0.3, from: 40 });
  expect(inflationOf(stepped)).toBeLessThan(2);
  expect(findChangePoint(stepped, 20, 1)).toMatchObject({
    at: 40,
    odds: expect.toSatisfy((odds) => odds > 1e6),
  });
  expect(findChangePoint(series({ correlation: 0 }), 20, 1).odds).toBeLessThan(1);
});
