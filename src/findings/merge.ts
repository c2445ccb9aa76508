import { byImportance, type NewFinding } from './finding.ts';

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

export function overlaps(a: NewFinding, b: NewFinding): boolean {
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
function likeness(a: string, b: string): number {
  const wordsOf = (text: string): Set<string> =>
    new Set(text.toLowerCase().match(/\p{L}{3,}|\p{N}+/gu) ?? [text]);
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const common = [...first].filter((word) => second.has(word)).length;
  return common / (first.size + second.size - common);
}
