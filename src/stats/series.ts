import { mean, median, sampleVariance, sum } from 'simple-statistics';

export const SHORTEST_SEGMENT = 5;
const STRONGEST_CORRELATION = 0.95;

interface Split {
  /** How many points come before the change. */
  at: number;
  /** The sum of squares that the step explains. */
  explained: number;
}

function splitsOf(series: readonly number[]): Split[] {
  const [n, total] = [series.length, sum([...series])];
  let before = 0;
  return series.flatMap((value, index) => {
    before += value;
    const at = index + 1;
    const step = (total - before) / (n - at) - before / at;
    return Math.min(at, n - at) < SHORTEST_SEGMENT
      ? []
      : [{ at, explained: (step ** 2 * at * (n - at)) / n }];
  });
}

function bestOf(splits: readonly Split[]): Split | undefined {
  return splits.reduce<Split | undefined>(
    (best, split) => (best && best.explained >= split.explained ? best : split),
    undefined,
  );
}

/** What is left of a series without its level and its largest step. A real step must not pass for noise. */
function residualsOf(series: readonly number[]): number[] {
  const at = bestOf(splitsOf(series))?.at ?? series.length;
  return [series.slice(0, at), series.slice(at)].flatMap((part) => {
    const level = part.length > 0 ? mean(part) : 0;
    return part.map((value) => value - level);
  });
}

/** How many points it takes to tell as much as one independent point, going by the lag-1 correlation. */
export function inflationOf(...all: (readonly number[])[]): number {
  const residuals = all.map(residualsOf);
  const squares = sum(residuals.flat().map((value) => value ** 2));
  const products = sum(
    residuals.flatMap((series) => series.map((value, index) => value * (series[index - 1] ?? 0))),
  );
  const seen = squares > 0 ? products / squares : 0;
  // In a short series the estimate runs low, and taking out the step lowers it further.
  const bias = (2 * (1 + 3 * Math.max(seen, 0))) / mean(all.map(({ length }) => length));
  const correlation = Math.min(Math.max(seen + bias, 0), STRONGEST_CORRELATION);
  return (1 + correlation) / (1 - correlation);
}

/** How the last fifth of `second` differs from that of `first`, and by how many standard errors. */
export function compareEnds(
  first: number[],
  second: number[],
): { difference: number; z: number; points: number } {
  const points = Math.max(Math.floor(Math.min(first.length, second.length) / 5), SHORTEST_SEGMENT);
  const difference = median(second.slice(-points)) - median(first.slice(-points));
  // A drift would swell the second's variance, so that is scaled from the first's by how rough each is.
  const roughness = (series: number[]): number =>
    mean(series.slice(1).map((value, index) => (value - (series[index] ?? 0)) ** 2));
  const [rough, rougher] = [roughness(first), roughness(second)];
  const variance = rough > 0 ? sampleVariance(first) * (1 + rougher / rough) : rougher / 2;
  const error = Math.sqrt(variance * Math.min(1, inflationOf(first, second) / points));
  return { difference, z: difference === 0 ? 0 : difference / error, points };
}
