import { CHECK_NAMES } from '../settings/checks.ts';
import { byImportance, type Finding, isOpen, type NewFinding } from './finding.ts';
import { isAtLeast } from './severity.ts';

/**
 * Keeps the strongest statement of each fault, and withholds its repeats.
 * @param readings what each pass found. Two findings of one pass on one line are usually two faults.
 */
export function mergeFindings(readings: readonly (readonly NewFinding[])[]): NewFinding[] {
  const all = readings
    .flatMap((findings, reading) => findings.map((finding) => ({ finding, reading })))
    .sort((a, b) => byImportance(a.finding, b.finding));
  const kept: { finding: NewFinding; readings: Set<number> }[] = [];

  return all.flatMap(({ finding, reading }) => {
    const original = kept.find((earlier) =>
      isRepeat(finding, earlier.finding, earlier.readings.has(reading)),
    );
    if (!original) {
      kept.push({ finding, readings: new Set([reading]) });
      return [finding];
    }
    original.readings.add(reading);
    if (finding.title === original.finding.title) return [];
    return [{ ...finding, withheld: finding.withheld ?? `it repeats "${original.finding.title}"` }];
  });
}

/**
 * Puts the checks' findings and the model's together. An exact finding always stays. What the model is
 * sure of on the same spot is added to it, so that the reader gets one comment there and loses nothing.
 */
export function mergeIntoExact(
  exact: readonly Finding[],
  fromModel: readonly Finding[],
  minConfidence: number,
): Finding[] {
  const merged = [...exact];
  const rest = fromModel.map(({ mergedInto, ...finding }): Finding => {
    const index = merged.findIndex(
      (known) => isSameSpot(known, finding) && (mergedInto || (!known.closure && !finding.carried)),
    );
    const known = merged[index];
    // With the exact finding gone, what the model said there needs a comment of its own.
    if (!known && mergedInto) return { ...finding, carried: false };
    if (!known || !isOpen(finding) || finding.confidence < minConfidence) return finding;

    const addition = `${finding.title}: ${finding.description}`;
    const sameLines = known.line === finding.line && known.endLine === finding.endLine;
    merged[index] = {
      ...known,
      severity: isAtLeast(known.severity, finding.severity) ? known.severity : finding.severity,
      description: known.description.includes(addition)
        ? known.description
        : `${known.description}\n\n${addition}`,
      ...(sameLines &&
        finding.fix && { quote: finding.quote, suggestion: finding.suggestion, fix: finding.fix }),
    };
    return { ...finding, mergedInto: known.source };
  });
  return [...merged, ...rest];
}

/** A linter's categories are not ours, so for one of its findings the place is enough. */
function isSameSpot(exact: NewFinding, finding: NewFinding): boolean {
  const isOurs = CHECK_NAMES.some((name) => name === exact.source);
  return exact.code !== '' && overlaps(exact, finding) && (!isOurs || exact.category === finding.category);
}

type Place = Pick<NewFinding, 'file' | 'side' | 'line' | 'endLine'>;

export function overlaps(a: Place, b: Place): boolean {
  return a.file === b.file && a.side === b.side && a.line <= b.endLine && b.line <= a.endLine;
}

function isRepeat(a: NewFinding, b: NewFinding, sameReading: boolean): boolean {
  if (!overlaps(a, b) || a.withheld !== b.withheld) return false;
  if (sameReading) return likeness(a.title, b.title) > 0.8;
  return (
    a.category === b.category || likeness(`${a.title} ${a.description}`, `${b.title} ${b.description}`) > 0.3
  );
}

/** The share of words that two texts have in common. */
export function likeness(a: string, b: string): number {
  const wordsOf = (text: string): Set<string> =>
    new Set(text.toLowerCase().match(/\p{L}{3,}|\p{N}+/gu) ?? [text]);
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const common = [...first].filter((word) => second.has(word)).length;
  return common / (first.size + second.size - common);
}
