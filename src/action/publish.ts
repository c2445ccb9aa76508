import { readEvent } from '../hosts/github/event.ts';
import { readTrigger } from '../hosts/github/trigger.ts';
import { loadPlan } from '../tasks/publish/load-plan.ts';
import { runPublish } from '../tasks/publish/publish.ts';
import type { Job, Outcome } from './job.ts';
import { emptyOutcome, planOutcome } from './plan-outcome.ts';
import { withSubject } from './with-subject.ts';

/** The event says which pull request is meant. The plan has no say in it. */
export async function publishJob(job: Job): Promise<Outcome> {
  const trigger = readTrigger(await readEvent(), job.settings);
  if ('skip' in trigger) return emptyOutcome('skipped', trigger.skip);
  if (trigger.kind === 'comment')
    return emptyOutcome(
      'skipped',
      'A plan cannot answer a comment. Commands need a job with `task: review`.',
    );

  const plan = await loadPlan(job.settings.planFile);
  return withSubject(trigger, job, async (subject, run) =>
    planOutcome(await runPublish(plan, subject, run), run.settings),
  );
}
