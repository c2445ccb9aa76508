import type { Side } from '../change/changed-file.ts';
import { squeeze } from '../change/locate-quote.ts';
import type { Fix } from '../change/suggestion.ts';
import { digest } from '../text/digest.ts';
import { compareSeverity, type Severity } from './severity.ts';

export interface Finding {
  id: string;
  /** `model`, or the name of a check or linter. */
  source: string;
  file: string;
  side: Side;
  line: number;
  endLine: number;
  quote: string;
  /** The whole lines that the quote lies on. Empty when it was not found. */
  code: string;
  severity: Severity;
  category: string;
  confidence: number;
  title: string;
  description: string;
  /** Replaces `quote`. */
  suggestion: string | null;
  /** The suggestion as a replacement for `code`. */
  fix?: Fix;
  rule: string | null;
  /** What a second reading made of it. Absent when none was due. */
  verification?: 'confirmed' | 'refuted' | 'unsure' | 'unverified';
  evidence?: string;
  /** Why it must not be shown, whatever the thresholds. */
  withheld?: string;
}

export type NewFinding = Omit<Finding, 'id'>;

export interface RoutedFinding extends Finding {
  placement: 'inline' | 'summary' | 'withheld';
  reason: string;
  /** Under `min_confidence`. */
  doubtful: boolean;
}

/** An id follows from the file and the code, so that it survives new wording and moved lines. */
export function identify(findings: readonly NewFinding[]): Finding[] {
  const seen = new Map<string, number>();
  return findings
    .toSorted((a, b) => Number(Boolean(a.withheld)) - Number(Boolean(b.withheld)) || byImportance(a, b))
    .map((finding) => {
      const key = digest(finding.file, squeeze(finding.code || finding.quote));
      const earlier = seen.get(key) ?? 0;
      seen.set(key, earlier + 1);
      return { ...finding, id: earlier === 0 ? key : `${key}-${earlier + 1}` };
    });
}

export function byImportance(a: NewFinding, b: NewFinding): number {
  return compareSeverity(a.severity, b.severity) || b.confidence - a.confidence;
}

export function isShown(finding: RoutedFinding): boolean {
  return finding.placement !== 'withheld';
}
