import type { ChangedFile } from '../../change/changed-file.ts';
import { explain } from '../../errors.ts';
import { NO_DECISION } from '../../findings/decide.ts';
import type { Review } from '../../findings/review.ts';
import { type Forum, type Subject, WriteRefused } from '../../hosts/host.ts';
import { postToWebhook } from '../../hosts/webhook.ts';
import type { Plan, Write } from '../../plan/plan.ts';
import { hasSomethingToSay, type PlanInput, planReview } from '../../plan/plan-review.ts';
import type { Refusals } from '../../plan/plan-writes.ts';
import { viewOf } from '../../plan/view.ts';
import type { Run } from '../run.ts';

const UNCONTESTED = { draft: false, fork: false, headMoved: false, changesRequestedBy: [] };

/** Plans the writes for a review and applies them. Returns the plan that was carried out. */
export async function deliver(
  review: Review,
  { forum }: Subject,
  files: readonly ChangedFile[],
  run: Run,
): Promise<Plan> {
  const { settings } = run;
  const alone: PlanInput = {
    review,
    standing: UNCONTESTED,
    anchors: new Map(files.map(({ path, hunks }) => [path, hunks])),
    refusals: {},
    settings,
    view: viewOf(undefined, settings, run.url),
  };
  const unposted = planReview(alone);
  if (!forum || !hasSomethingToSay(review)) return unposted;

  await run.save?.(unposted);
  const onPull = { ...alone, view: viewOf(forum.pull, settings, run.url) };
  const observed = await forum.observe().catch((error: unknown) => ({ error }));
  if ('error' in observed)
    return failedToPost(planReview({ ...onPull, anchors: new Map() }), [], observed.error);
  return post({ ...onPull, ...observed }, forum, run);
}

/** A refusal is one more fact about the host, so the answer to it is a new plan. */
async function post(input: PlanInput, forum: Forum, run: Run): Promise<Plan> {
  const { settings, log } = run;
  const plan = planReview(input);
  await run.save?.(plan);
  if (settings.dryRun) return plan;

  const applied: Write[] = [];
  try {
    for (const write of plan.writes) {
      if (write.kind !== 'notify') await forum.apply(write);
      else if (settings.notifyWebhook) await postToWebhook(settings.notifyWebhook, write.text, log);
      applied.push(write);
    }
    return plan;
  } catch (error) {
    if (!(error instanceof WriteRefused) || input.refusals[error.part])
      return failedToPost(plan, applied, error);
    log.warn(error.message);
    const refusals: Refusals = { ...input.refusals, [error.part]: error.message };
    return post({ ...input, refusals }, forum, run);
  }
}

/** Keeps the findings, and claims a verdict only if the review that carries it got through. */
function failedToPost(plan: Plan, applied: Write[], error: unknown): Plan {
  const { report } = plan;
  const hasReview = applied.some(({ kind }) => kind === 'review');
  const notice = `The ${hasReview ? 'summary' : 'review'} could not be posted. ${explain(error)}`;
  return {
    ...plan,
    report: {
      ...report,
      status: 'failed',
      notices: [notice, ...report.notices],
      decision: hasReview ? report.decision : NO_DECISION,
    },
    writes: applied,
  };
}
