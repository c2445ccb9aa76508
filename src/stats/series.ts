import { mean, sum } from 'simple-statistics';

const SHORTEST_SEGMENT = 5;
const STRONGEST_CORRELATION = 0.95;

interface Split {
  /** How many points come before the change. */
  at: number;
  step: number;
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
      : [{ at, step, explained: (step ** 2 * at * (n - at)) / n }];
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

export interface ChangePoint {
  at: number;
  step: number;
  /** The Bayes factor of one step, anywhere, against none. */
  odds: number;
}

/** @param expectedStep the scale of the normal prior on the step's size */
export function findChangePoint(
  series: readonly number[],
  expectedStep: number,
  inflation: number,
): ChangePoint | undefined {
  const splits = splitsOf(series);
  const best = bestOf(splits);
  if (!best || best.step === 0) return undefined;

  const noise =
    Math.max(mean(residualsOf(series).map((value) => value ** 2)), best.step ** 2 * 1e-9) * inflation;
  const prior = (expectedStep || best.step) ** 2;
  const factors = splits.map(({ at, step }) => {
    const variance = noise * (1 / at + 1 / (series.length - at));
    const logFactor = (step ** 2 / variance) * (prior / (variance + prior)) - Math.log(1 + prior / variance);
    return Math.exp(Math.min(logFactor / 2, 100));
  });
  return { at: best.at, step: best.step, odds: mean(factors) };
}
