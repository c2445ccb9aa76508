import { InputError } from '../errors.ts';
import { readEvent } from '../hosts/github/event.ts';
import { readTrigger } from '../hosts/github/trigger.ts';
import type { AgentPlan } from '../plan/agent-requests.ts';
import { loadPlan } from '../tasks/publish/load-plan.ts';
import { runPublish } from '../tasks/publish/publish.ts';
import type { Job, Outcome } from './job.ts';
import { emptyOutcome, planOutcome } from './plan-outcome.ts';
import { withSubject } from './with-subject.ts';

/** The event says which pull request is meant. The plan has no say in it. */
export async function publishJob(job: Job): Promise<Outcome> {
  const { planFile, agentFile } = job.settings;
  if (agentFile !== undefined && planFile === undefined) return publishAgents(job, undefined);
  const plan = await loadPlan(planFile).catch((error: unknown) => ({ task: 'none' as const, error }));
  if (plan.task === 'agent') return publishAgents(job, plan.agents);
  if (agentFile !== undefined)
    throw plan.task === 'none'
      ? plan.error
      : new InputError(`\`agent_file\` is set, but ${planFile} is the plan of a review.`);

  const trigger = readTrigger(await readEvent(), job.settings);
  if ('skip' in trigger) return emptyOutcome('skipped', trigger.skip);
  if (trigger.kind === 'comment')
    return emptyOutcome(
      'skipped',
      'A plan cannot answer a comment. Commands need a job with `task: review`.',
    );

  // Only now, since an event that is skipped needs no plan.
  if (plan.task === 'none') throw plan.error;
  return withSubject(trigger, job, async (subject, run) =>
    planOutcome(await runPublish(plan, subject, run), run.settings),
  );
}

async function publishAgents(job: Job, plans: readonly AgentPlan[] | undefined): Promise<Outcome> {
  return (await import('./agent.ts')).publishAgentsJob(job, plans);
}
