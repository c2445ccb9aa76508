import { decide } from '../findings/decide.ts';
import { isShown } from '../findings/finding.ts';
import type { Standing } from '../findings/gates.ts';
import type { Review } from '../findings/review.ts';
import { type Anchors, anchorOf, routeFindings } from '../findings/route.ts';
import type { Settings } from '../settings/schema.ts';
import { digest } from '../text/digest.ts';
import { plural } from '../text/words.ts';
import { headline } from './headline.ts';
import { renderMarker } from './marker.ts';
import {
  type InlineComment,
  PLAN_VERSION,
  type Plan,
  type PullRequest,
  type Report,
  type Write,
} from './plan.ts';
import { renderInlineComment } from './render-finding.ts';
import { renderMentions, renderSummary } from './render-summary.ts';
import type { View } from './view.ts';

/** GitHub takes 65,536 characters. The rest is room for the marker. */
const BODY_LIMIT = 60_000;

/** What the host would not take when this review was first posted, in words for the reader. */
export interface Refusals {
  verdict?: string;
  anchors?: string;
}

export interface PlanInput {
  review: Review;
  standing: Standing;
  anchors: Anchors;
  refusals: Refusals;
  settings: Settings;
  view: View;
}

export function planReview(input: PlanInput): Plan {
  const { review, standing, refusals, settings, view } = input;
  const anchors = refusals.anchors ? new Map() : input.anchors;
  const findings = routeFindings(review.findings, anchors, settings);
  const mayAct = view.pull !== undefined && !refusals.verdict;
  const decision = decide({ review, findings, standing, settings, mayAct });
  const moved = standing.headMoved
    ? ['The pull request has moved on since the commit that was reviewed.']
    : [];
  const notices = [...review.notices, ...moved, ...Object.values(refusals)];
  const report: Report = { ...review, notices, findings, decision };

  const writes =
    view.pull && report.status !== 'skipped' ? planWrites(report, view.pull, { ...input, anchors }) : [];
  return { version: PLAN_VERSION, task: 'review', pull: view.pull, report, writes };
}

function planWrites(report: Report, pull: PullRequest, input: PlanInput): Write[] {
  const { settings, view } = input;
  const mentions = report.decision.tell ? settings.notify : [];
  const summary = renderSummary(report, view, { limit: BODY_LIMIT, briefInline: true, mentions });
  const writes: Write[] = [
    ...planReviewWrite(report, pull, input),
    { kind: 'summary', body: `${renderMarker('summary', settings.name, pull.head)}\n${summary}` },
  ];
  if (report.decision.tell && settings.notifyWebhook) {
    writes.push({ kind: 'notify', text: `Second Look on ${pull.url}: ${headline(report)}` });
  }
  return writes;
}

function planReviewWrite(
  report: Report,
  pull: PullRequest,
  { anchors, refusals, settings, view }: PlanInput,
): Write[] {
  const comments = report.findings.flatMap((finding): InlineComment[] => {
    const span = finding.placement === 'inline' && anchorOf(finding, anchors);
    if (!span) return [];
    const body = `${renderMarker('finding', settings.name, finding.id)}\n${renderInlineComment(finding, span, view)}`;
    return [{ path: finding.file, side: finding.side, ...span, body }];
  });
  const { verdict: decided, tell } = report.decision;
  const verdict = decided === 'escalate' ? 'comment' : decided;
  if (verdict === 'comment' && comments.length === 0 && !refusals.anchors) return [];

  // An edited summary notifies nobody, so findings that lost their lines are said in the review itself.
  const text = refusals.anchors
    ? renderSummary(report, view, { limit: BODY_LIMIT, briefInline: false })
    : [describeReview(report, comments.length), renderMentions(tell ? settings.notify : [])]
        .join('\n\n')
        .trim();
  const key = digest(
    pull.head,
    verdict,
    report.findings.filter(isShown).map(({ id }) => id),
  );
  return [
    { kind: 'review', verdict, comments, body: `${renderMarker('review', settings.name, key)}\n${text}` },
  ];
}

function describeReview({ decision, assessment }: Report, comments: number): string {
  if (decision.verdict === 'approve')
    return `Second Look approves: every gate passed, and the risk is ${assessment?.riskScore}/10.`;
  if (decision.verdict === 'request_changes')
    return 'Second Look requests changes because of a critical finding.';
  return `Second Look has ${plural(comments, 'comment')}.`;
}
