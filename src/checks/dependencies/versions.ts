/** The part of a version that may not change without notice: the major, and under 1.0 the minor too. */
interface Series {
  major: number;
  /** Absent in `0` and `0.x`. */
  minor: number | undefined;
}

interface Range {
  /** Where it starts. Of several alternatives, the newest. */
  floor?: Series;
  /** The newest series that a `<` lets in. */
  ceiling?: Series;
  /** It starts with `>`, so it reaches past its floor. */
  isOpen: boolean;
}

export type Step = 'major' | 'minor' | 'downgrade';

const CLAUSE = /(?<![\w.+!-])(!=|[<>]=?|)\s*v?(?:\d+!)?(\d+)(?:\.(\d+))?(?:\.(\d+))?/g;
const FIRST_CALENDAR_YEAR = 1990;

/** Reads the ranges of every ecosystem alike: they differ only in parts that never decide a series. */
export function findBreakingStep(oldSpec: string, newSpec: string): Step | undefined {
  const [from, to] = [readRange(oldSpec), readRange(newSpec)];
  const rise = findRise(from.floor, to.floor) ?? findRise(from.ceiling, to.ceiling);
  if (rise) return rise;
  const newest = to.ceiling ?? (to.isOpen ? undefined : to.floor);
  return findRise(newest, from.floor) && 'downgrade';
}

/** Orders specs by the series they start at. */
export function compareSpecs(a: string, b: string): number {
  return compareSeries(readRange(a).floor, readRange(b).floor);
}

/** Tells a range from the other values in a manifest. */
export function looksLikeRange(value: string): boolean {
  return /^(?:[\^~<>=]+\s*\d|\d+\.[\dx*])[\w\s.,*+|^~<>=!-]*$/.test(value);
}

function findRise(from: Series | undefined, to: Series | undefined): 'major' | 'minor' | undefined {
  if (!from || !to) return undefined;
  // A new year in a calendar version promises no break.
  if (from.major >= FIRST_CALENDAR_YEAR && to.major >= FIRST_CALENDAR_YEAR) return undefined;
  if (to.major !== from.major) return to.major > from.major ? 'major' : undefined;
  if (to.major > 0 || from.minor === undefined || to.minor === undefined) return undefined;
  return to.minor > from.minor ? 'minor' : undefined;
}

function readRange(spec: string): Range {
  const ranges = spec.split(/\|\|?/).map(readAlternative);
  return ranges.reduce((newest, range) => (compareSeries(range.floor, newest.floor) > 0 ? range : newest));
}

function readAlternative(alternative: string): Range {
  const range: Range = { isOpen: false };
  const clauses = alternative.replaceAll(/\s+/g, ' ').replace(' - ', ' <=').replaceAll('~>', '~');
  for (const [, operator = '', major, minor, patch] of clauses.matchAll(CLAUSE)) {
    const series = { major: Number(major), minor: minor === undefined ? undefined : Number(minor) };
    if (operator.startsWith('<')) {
      range.ceiling = operator === '<' && !Number(patch) ? stepBack(series) : series;
    } else if (operator !== '!=' && compareSeries(series, range.floor) > 0) {
      range.floor = series;
      range.isOpen = operator.startsWith('>');
    }
  }
  return range;
}

function stepBack({ major, minor }: Series): Series {
  return minor ? { major, minor: minor - 1 } : { major: major - 1, minor: undefined };
}

function compareSeries(a: Series | undefined, b: Series | undefined): number {
  return (a?.major ?? -1) - (b?.major ?? -1) || (a?.minor ?? 0) - (b?.minor ?? 0);
}
