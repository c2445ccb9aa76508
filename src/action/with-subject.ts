import type { Trigger } from '../hosts/github/trigger.ts';
import { openTriggerSubject } from '../hosts/github/trigger-subject.ts';
import type { Subject } from '../hosts/host.ts';
import { loadSettings } from '../settings/load.ts';
import { withdrawApproval } from '../tasks/review/withdraw-approval.ts';
import type { Run } from '../tasks/run.ts';
import type { Job, Outcome } from './job.ts';
import { emptyOutcome, planFiles } from './plan-outcome.ts';

/** Opens the change that a trigger is about, and runs `work` on it with the settings of its base branch. */
export async function withSubject(
  trigger: Trigger,
  job: Job,
  work: (subject: Subject, run: Run) => Promise<Outcome>,
): Promise<Outcome> {
  const { inputs, log } = job;
  const subject = await openTriggerSubject(trigger, job);
  if ('skip' in subject) return emptyOutcome('skipped', subject.skip);
  try {
    const settings = await loadSettings(inputs, subject.trusted, log);
    const save: Run['save'] = (plan) => job.saveFiles(planFiles(plan));
    return await work(subject, { ...job, settings, save, spentToday: subject.forum?.spentToday });
  } catch (error) {
    if (trigger.kind !== 'comment') await withdrawApproval(subject, job);
    throw error;
  } finally {
    await subject.close();
  }
}
