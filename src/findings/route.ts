import { commentableNumbers, type Hunk } from '../change/changed-file.ts';
import type { Settings } from '../settings/schema.ts';
import { describeClosure } from './closure.ts';
import { byImportance, type Finding, type RoutedFinding } from './finding.ts';
import { isAtLeast } from './severity.ts';

/** The host's own hunks by path: the only places where it takes a comment. */
export type Anchors = ReadonlyMap<string, readonly Hunk[]>;

export interface Span {
  line: number;
  endLine: number;
}

type Thresholds = Pick<Settings, 'minConfidence' | 'proposeConfidence' | 'inlineSeverity' | 'maxComments'>;

/** Gives every finding a place and the reason for it, the most important first. None is dropped. */
export function routeFindings(
  findings: readonly Finding[],
  anchors: Anchors,
  settings: Thresholds,
  posted: ReadonlySet<string>,
): RoutedFinding[] {
  let room = settings.maxComments;
  const place = (finding: Finding, doubtful: boolean): [RoutedFinding['placement'], string] => {
    if (finding.withheld) return ['withheld', finding.withheld];
    if (finding.mergedInto) return ['withheld', `merged into the finding of ${finding.mergedInto}`];
    if (finding.closure) return ['withheld', describeClosure(finding.closure)];
    if (doubtful) {
      if (finding.confidence >= settings.proposeConfidence)
        return ['summary', 'confidence is below min_confidence'];
      if (finding.severity === 'critical') return ['summary', 'doubtful, but critical if true'];
      return ['withheld', 'confidence is below propose_confidence'];
    }
    if (posted.has(finding.id)) return ['inline', 'commented on in an earlier run'];
    if (!isAtLeast(finding.severity, settings.inlineSeverity))
      return ['summary', 'severity is below inline_severity'];
    if (!anchorOf(finding, anchors)) return ['summary', 'not on a line of the diff that takes comments'];
    if (finding.carried) return ['summary', 'listed in an earlier run'];
    if (room === 0) return ['summary', 'beyond max_comments'];
    room--;
    return ['inline', 'confident, severe enough and in the diff'];
  };
  return findings.toSorted(byImportance).map((finding) => {
    const doubtful = finding.confidence < settings.minConfidence;
    const [placement, reason] = place(finding, doubtful);
    return { ...finding, placement, reason, doubtful };
  });
}

/** The longest part of a finding's lines that lies in one hunk. A range across hunks is refused. */
export function anchorOf({ file, side, line, endLine, code }: Finding, anchors: Anchors): Span | undefined {
  if (code === '') return undefined;
  const spans = (anchors.get(file) ?? []).flatMap((hunk) => {
    const numbers = commentableNumbers(hunk, side).filter((number) => number >= line && number <= endLine);
    const [first, last] = [numbers[0], numbers.at(-1)];
    return first === undefined || last === undefined ? [] : [{ line: first, endLine: last }];
  });
  return spans.sort((a, b) => b.endLine - b.line - (a.endLine - a.line))[0];
}
