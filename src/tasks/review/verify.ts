import type { NewFinding } from '../../findings/finding.ts';
import { fence } from '../../model/prompt-text.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Ruling } from './answer.ts';

/** What a finding is worth when a second reading can neither show nor rule out the fault. */
const UNSURE = 0.5;

/** Only what could reach a reader is worth a second reading. */
export function isCandidate(finding: NewFinding, settings: Settings): boolean {
  return (
    !finding.withheld && (finding.confidence >= settings.proposeConfidence || finding.severity === 'critical')
  );
}

/** The first reader's confidence is left out, so that it cannot sway the second. */
export function showCandidates(candidates: readonly NewFinding[]): string {
  return candidates
    .map(({ file, line, side, code, severity, title, description, rule }, index) => {
      const place = `${file}:${line}${side === 'old' ? ' (removed code)' : ''}`;
      const text = [place, code, `${severity}: ${title}`, description, rule && `Rule: ${rule}`]
        .filter(Boolean)
        .join('\n');
      return `<candidate id="${idOf(index)}">\n${fence(text)}\n</candidate>`;
    })
    .join('\n\n');
}

/** A ruling can lower a finding's confidence or withhold it. One with no ruling stays, labelled unverified. */
export function applyRulings<Candidate extends NewFinding>(
  candidates: readonly Candidate[],
  rulings: readonly Ruling[],
  offset = 0,
): Candidate[] {
  return candidates.map((finding, index): Candidate => {
    const found = findRuling(rulings, offset + index);
    if (!found) return { ...finding, verification: 'unverified' };

    const { ruling, evidence } = found;
    const ruled = { ...finding, verification: ruling, evidence };
    if (ruling === 'refuted') return { ...ruled, withheld: `refuted on a second reading: ${evidence}` };
    return {
      ...ruled,
      confidence: Math.min(finding.confidence, ruling === 'unsure' ? UNSURE : found.confidence),
    };
  });
}

/** @param index the candidate's place among those that were shown */
export function findRuling(rulings: readonly Ruling[], index: number): Ruling | undefined {
  return rulings.find(({ id }) => id.trim().toLowerCase() === idOf(index));
}

function idOf(index: number): string {
  return `c${index + 1}`;
}
