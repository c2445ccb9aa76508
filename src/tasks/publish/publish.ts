import { InputError } from '../../errors.ts';
import type { Subject } from '../../hosts/host.ts';
import type { Plan, PullRequest } from '../../plan/plan.ts';
import type { ReceivedReviewPlan } from '../../plan/read-plan.ts';
import { NOT_PLANNED } from '../review/assemble.ts';
import { emptyPlan } from '../review/empty.ts';
import { recallPast } from '../review/recall.ts';
import { runReview } from '../review/review.ts';
import type { Run } from '../run.ts';
import { admit } from './admit.ts';
import { planExaminer } from './plan-examiner.ts';
import { regroundLinted } from './plan-linted.ts';

const MOVED_ON =
  'The plan is for other commits than the pull request now has, so nothing was posted. A later push has a run of its own.';

/** Reviews the change again, with a plan's answers in place of a model's. The plan's own writes are never applied. */
export async function runPublish(plan: ReceivedReviewPlan, subject: Subject, given: Run): Promise<Plan> {
  const { forum } = subject;
  if (!forum)
    throw new InputError('`task: publish` needs a pull request. Run on `pull_request`, or set `pr_number`.');
  assertSamePull(plan, forum.pull);
  if (plan.pull && (plan.pull.head !== forum.pull.head || plan.pull.mergeBase !== forum.pull.mergeBase))
    return emptyPlan('skipped', MOVED_ON);

  const report = await admit(plan.report, given.redactor);
  const why = report.notices.join(' ');
  if (!plan.pull && report.status === 'failed')
    return emptyPlan('failed', `The job that wrote the plan failed. ${why}`.trim());

  const checksOnly = given.settings.checksOnly || report.files.some(({ state }) => state === 'checked');
  const run = { ...given, settings: { ...given.settings, checksOnly } };
  const past = await recallPast(forum, run.log);
  return runReview(subject, run, {
    past,
    examiner: planExaminer(report, past.state?.findings ?? [], run),
    linted: (change) => regroundLinted(report.handover?.linted, change, subject.snapshot, run.settings),
    // Through a skip, open findings and this job's checks still count.
    hold:
      report.status === 'skipped'
        ? { reason: NOT_PLANNED, notice: why || 'The job that wrote the plan skipped the review.' }
        : undefined,
  });
}

/** Only a run that ended early may have written a plan that names no pull request. */
function assertSamePull({ pull, report }: ReceivedReviewPlan, { repository, number }: PullRequest): void {
  const fits = pull
    ? pull.repository.toLowerCase() === repository.toLowerCase() && pull.number === number
    : report.status === 'skipped' || report.status === 'failed';
  if (fits) return;
  throw new InputError(
    `The plan was not written for ${repository}#${number}, which this run is about. Check which artifact is downloaded to \`plan_file\`.`,
  );
}
