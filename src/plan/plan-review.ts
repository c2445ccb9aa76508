import type { Thread } from '../findings/closure.ts';
import { type Action, decide } from '../findings/decide.ts';
import type { Standing } from '../findings/gates.ts';
import type { Review } from '../findings/review.ts';
import { type Anchors, routeFindings } from '../findings/route.ts';
import type { Settings } from '../settings/schema.ts';
import { PLAN_VERSION, type Plan, type Report } from './plan.ts';
import { planWrites, postedIds, type Refusals } from './plan-writes.ts';
import type { View } from './view.ts';

export interface PlanInput {
  review: Review;
  standing: Standing;
  anchors: Anchors;
  threads?: readonly Thread[];
  /** Our own verdict that stands on the pull request. */
  ownVerdict?: Action;
  refusals: Refusals;
  settings: Settings;
  view: View;
}

export function planReview(input: PlanInput): Plan {
  const { review, standing, threads = [], refusals, settings, view } = input;
  const { pull } = view;
  const anchors = refusals.anchors ? new Map() : input.anchors;
  const findings = routeFindings(review.findings, anchors, settings, postedIds(threads));
  const decision = decide({
    review,
    findings,
    standing,
    settings,
    mayAct: pull !== undefined && !refusals.verdict,
  });
  const moved = standing.headMoved
    ? ['The pull request has moved on since the commit that was reviewed.']
    : [];
  const notices = [...review.notices, ...moved, ...Object.values(refusals)];
  const report: Report = { ...review, notices, findings, decision };

  const writes =
    pull && hasSomethingToSay(review)
      ? planWrites(report, { ...input, pull, anchors, threads, headMoved: standing.headMoved })
      : [];
  return { version: PLAN_VERSION, task: 'review', pull, report, writes };
}

/** A skip is silent, unless there is a summary to keep true or a pause to remember. */
export function hasSomethingToSay({ status, memory }: Review): boolean {
  return status !== 'skipped' || memory.hasSummary || memory.paused;
}
