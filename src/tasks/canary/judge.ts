import { mean, median, sampleVariance, sum } from 'simple-statistics';
import { findChangePoint } from '../../stats/change-point.ts';
import { fisherGreater, holm } from '../../stats/fisher.ts';
import { mannWhitney, medianShift, upperTail } from '../../stats/mann-whitney.ts';
import { compareEnds, inflationOf } from '../../stats/series.ts';

export interface Metric {
  name: string;
  /** The bad side. */
  direction?: 'increase' | 'decrease' | 'either';
  critical?: boolean;
  tolerance?: number;
  kind?: 'measurement' | 'count';
  baseline: number[];
  canary: number[];
  /** For a count, the requests that it is out of. Without them, both sides are taken to have had as many. */
  baselineTotal?: number[];
  canaryTotal?: number[];
}

export interface Judged extends Metric {
  /** `suspect` is worse than tolerated, on too little evidence to be sure. */
  result: 'pass' | 'fail' | 'suspect' | 'no_data';
  reason: string;
  /** The canary against the baseline: 0.2 is 20% more. Infinite when the baseline is zero. */
  effect: number | null;
  /** Corrected for autocorrelation and for the number of metrics. */
  p: number;
  /** How many points came before a regression that began within the window. */
  changePoint: number | null;
  /** Where the points start that `effect` is about, as for `slice`. Default: all of them. */
  from?: number;
}

export type Decision = 'proceed' | 'pause' | 'rollback';

const DEFAULT_TOLERANCE = 0.1;
const FEWEST_POINTS = 10;
const ALPHA = 0.05;
/** Noise that wanders can be a real difference that is just past the tolerance by luck. */
const MOST_SAFETY_TO_FAIL = 0.1;
/** Stands in for the requests when they are not given. Fisher's test then compares two rates. */
const MANY = 1e7;

export function judgeCanary(metrics: readonly Metric[]): {
  decision: Decision;
  confidence: number;
  metrics: Judged[];
} {
  const tests = metrics.map(testMetric);
  const corrected = holm(tests.map((test) => test?.p ?? 1));
  const judged = metrics.map((metric, index) =>
    conclude(metric, tests[index], corrected[index] ?? 1, metrics.length),
  );

  const failed = judged.filter(({ result }) => result === 'fail');
  const decision = failed.some(({ critical }) => critical)
    ? 'rollback'
    : judged.length > 0 && judged.every(({ result }) => result === 'pass')
      ? 'proceed'
      : 'pause';
  const confidence =
    decision === 'proceed'
      ? tests.reduce((all, test) => all * (test?.safety ?? 0), 1)
      : 1 - Math.min(1, ...failed.map(({ p }) => p));
  return { decision, confidence, metrics: judged };
}

interface Test {
  isCount: boolean;
  effect: number;
  p: number;
  /** The chance that the true effect is within the tolerance. */
  safety: number;
  late?: { at: number; effect: number; odds: number };
  /** How the window ends, which shows a drift that has no step. */
  end?: { effect: number; p: number; points: number };
}

function testMetric(metric: Metric): Test | undefined {
  const [baseline, canary] = [metric.baseline.filter(Number.isFinite), metric.canary.filter(Number.isFinite)];
  if (Math.min(baseline.length, canary.length) < FEWEST_POINTS) return undefined;
  const { tolerance = DEFAULT_TOLERANCE } = metric;
  const inflation = inflationOf(baseline, canary);
  // Ranks barely see rare events, so whole numbers that are mostly zero are counts unless the team says otherwise.
  const looksCounted =
    [...baseline, ...canary].every((value) => Number.isInteger(value) && value >= 0) &&
    median(baseline) === 0;
  const isCount = metric.kind ? metric.kind === 'count' : looksCounted || metric.baselineTotal !== undefined;

  const level = Math.abs(median(baseline) || mean(baseline));
  const relative = (to: number[]): number =>
    ratio(medianShift(baseline, to) || (median(baseline) === 0 ? mean(to) - mean(baseline) : 0), level);
  const [effect, above, below] = isCount
    ? compareCounts(metric, baseline, canary, inflation)
    : compareRanks(relative(canary), baseline, canary, inflation);
  const p = { increase: above, decrease: below, either: Math.min(1, 2 * Math.min(above, below)) }[
    metric.direction ?? 'either'
  ];
  const error = ratio(
    Math.sqrt(
      inflation * (sampleVariance(baseline) / baseline.length + sampleVariance(canary) / canary.length),
    ),
    level,
  );
  const safety = 1 - upperTail(ratio(tolerance - harmOf(effect, metric), error) || 0);
  if (isCount) return { isCount, effect, p, safety };

  // What both sides share, such as the time of day, cancels in the difference.
  const series =
    baseline.length === canary.length ? canary.map((value, index) => value - (baseline[index] ?? 0)) : canary;
  const change = findChangePoint(series, 2 * tolerance * level);
  const after =
    change &&
    (series === canary ? relative(canary.slice(change.at)) : ratio(median(series.slice(change.at)), level));
  const late = change && after && harmOf(change.step, metric) > 0 ? { ...change, effect: after } : undefined;
  const { difference, z, points } = compareEnds(baseline, canary);
  const end = { effect: ratio(difference, level), p: upperTail(Math.abs(z)), points };
  return { isCount, effect, p, safety, late, end };
}

type Comparison = [effect: number, pAbove: number, pBelow: number];

function compareRanks(effect: number, baseline: number[], canary: number[], inflation: number): Comparison {
  const z = mannWhitney(canary, baseline).z / Math.sqrt(inflation);
  return [effect, upperTail(z), upperTail(-z)];
}

function compareCounts(
  { baselineTotal, canaryTotal }: Metric,
  baseline: number[],
  canary: number[],
  inflation: number,
): Comparison {
  const exposure = (totals: number[] | undefined, counts: number[]): number =>
    totals ? sum(totals.filter(Number.isFinite)) : MANY * counts.length;
  const [before, after] = [sum(baseline), sum(canary)];
  const [outOfBefore, outOfAfter] = [
    Math.max(exposure(baselineTotal, baseline), before),
    Math.max(exposure(canaryTotal, canary), after),
  ];
  // Errors that come in bursts, or that overlapping windows count again, are fewer events than they seem.
  const weight = inflation * Math.max(ratio(sampleVariance(baseline), mean(baseline)), 1);
  const [a = 0, b = 0, c = 0, d = 0] = [after, outOfAfter - after, before, outOfBefore - before].map(
    (count) => Math.round(count / weight),
  );
  const rate = ratio(before, outOfBefore);
  return [ratio(ratio(after, outOfAfter) - rate, rate), fisherGreater(a, b, c, d), fisherGreater(c, d, a, b)];
}

function conclude(metric: Metric, test: Test | undefined, p: number, metrics: number): Judged {
  const { tolerance = DEFAULT_TOLERANCE, baseline, canary, baselineTotal, canaryTotal } = metric;
  const verdict = (result: Judged['result'], reason: string, more?: Partial<Judged>): Judged => ({
    ...metric,
    result,
    reason,
    effect: test?.effect ?? null,
    p,
    changePoint: null,
    ...more,
  });
  if (!test) return verdict('no_data', `fewer than ${FEWEST_POINTS} points on a side`);

  const exceeds = (effect: number): boolean => harmOf(effect, metric) > tolerance;
  const isClearlyBeyond = test.isCount || test.safety < MOST_SAFETY_TO_FAIL;
  if (exceeds(test.effect) && p < ALPHA && isClearlyBeyond) return verdict('fail', 'worse than tolerated');
  const { late, end } = test;
  // The prior odds of a step in any one metric are 1 to their number.
  const doubt = late ? 1 / (1 + late.odds / metrics) : 1;
  if (late && exceeds(late.effect) && doubt < ALPHA) {
    return verdict(
      doubt < ALPHA / 50 ? 'fail' : 'suspect',
      `worse than tolerated from point ${late.at + 1} on`,
      { effect: late.effect, p: doubt, changePoint: late.at, from: late.at },
    );
  }
  if (![baseline, canary, baselineTotal ?? [], canaryTotal ?? []].flat().every(Number.isFinite))
    return verdict('no_data', 'some values are missing, NaN or infinite');
  if ([baselineTotal, canaryTotal].some((totals) => totals && sum(totals) === 0))
    return verdict('no_data', 'a side had no requests');
  // Three errors against two is half as many again, and means nothing.
  if (exceeds(test.effect) && (!test.isCount || test.p < ALPHA))
    return verdict('suspect', 'worse than tolerated, but too noisy to be sure');
  if (end && exceeds(end.effect) && end.p * metrics < ALPHA / 10)
    return verdict('suspect', 'worse than tolerated at the end of the window', {
      effect: end.effect,
      from: -end.points,
    });
  return verdict('pass', 'within the tolerance');
}

/** How far a change goes toward the bad side. */
function harmOf(change: number, { direction = 'either' }: Metric): number {
  return direction === 'either' ? Math.abs(change) : direction === 'increase' ? change : -change;
}

function ratio(part: number, whole: number): number {
  return part === 0 ? 0 : part / whole;
}
