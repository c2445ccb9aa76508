import type { PullActivity } from '../../findings/activity.ts';
import type { Finding } from '../../findings/finding.ts';
import { readMarker } from '../../plan/marker.ts';
import { readSpend } from '../../plan/spend.ts';
import { decodeState } from '../../plan/state.ts';
import { truncate } from '../../text/words.ts';

export const FATES = ['fixed', 'dismissed', 'ignored', 'open'] as const;

export interface FindingRecord
  extends Pick<
    Finding,
    'id' | 'source' | 'file' | 'severity' | 'category' | 'rule' | 'confidence' | 'title'
  > {
  pull: number;
  /** `ignored` was still open when its pull request ended. */
  fate: (typeof FATES)[number];
  reason: string | null;
}

export interface PullRecord {
  number: number;
  minutes_to_first_review: number;
  /** Spent in the period, by UTC day. */
  spend: [day: string, usd: number][];
  approval: 'given' | 'would' | null;
  /** What people did after that. */
  response: 'agreed' | 'disagreed' | 'pending' | null;
  findings: FindingRecord[];
}

export function toRecord(pull: PullActivity, since: string): PullRecord {
  const marker = readMarker(pull.summary);
  const state = marker && decodeState(marker);
  const describe = (finding: Finding, isFixed: boolean): FindingRecord => {
    const { id, source, file, severity, category, rule, confidence, title, closure } = finding;
    const thread = pull.threads.findLast(({ findingId }) => findingId === id);
    const isDismissed = !isFixed && (closure !== undefined || thread?.downvoted || thread?.resolved);
    const fate = isFixed ? 'fixed' : isDismissed ? 'dismissed' : pull.state === 'open' ? 'open' : 'ignored';
    const reason = isDismissed ? (thread?.reason ?? closure?.reason) : undefined;
    return {
      pull: pull.number,
      id,
      source,
      file,
      severity,
      category,
      rule,
      confidence,
      title,
      fate,
      reason: reason ? truncate(reason, 300) : null,
    };
  };
  return {
    number: pull.number,
    minutes_to_first_review: (Date.parse(pull.firstReviewedAt) - Date.parse(pull.openedAt)) / 60_000,
    spend: [pull.summary, ...pull.replies]
      .flatMap((body) => Object.entries(readSpend(body)))
      .filter(([day]) => day >= since.slice(0, 10)),
    approval: state?.approval?.kind ?? null,
    response: state?.approval ? responseTo(state.approval.at, pull) : null,
    findings: [
      ...(state?.fixed ?? []).map((finding) => describe(finding, true)),
      ...(state?.findings ?? [])
        .filter(({ mergedInto }) => !mergedInto)
        .map((finding) => describe(finding, false)),
    ],
  };
}

function responseTo(approvedAt: string, { state, verdicts }: PullActivity): PullRecord['response'] {
  const later = verdicts.filter(({ at }) => Date.parse(at) >= Date.parse(approvedAt));
  if (state === 'closed' || later.some(({ approved }) => !approved)) return 'disagreed';
  return state === 'merged' || later.length > 0 ? 'agreed' : 'pending';
}
