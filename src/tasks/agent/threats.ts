import * as z from 'zod';
import type { Agent } from '../../agents/agent.ts';
import { SecondLookError } from '../../errors.ts';
import { ask } from '../../model/ask.ts';
import { fence } from '../../model/prompt-text.ts';
import type { Prompts } from '../../model/prompts.ts';
import type { ModelSession } from '../../model/session.ts';
import type { AgentRequest } from '../../plan/agent-requests.ts';
import type { Redactor } from '../../secrets/redactor.ts';
import { detectHiddenText, isAimedAtReviewer } from '../../text/hidden.ts';
import { truncate } from '../../text/words.ts';
import type { Run } from '../run.ts';

const verdict = z.object({
  reason: z.string(),
  prompt_injection: z.boolean(),
  secret_leak: z.boolean(),
  malicious_patch: z.boolean(),
});

/** What code can see in all that would be written. It cannot be turned off. */
export async function findPlainThreat(
  requests: readonly AgentRequest[],
  redactor: Redactor,
): Promise<string | undefined> {
  for (const { kind, input, edits = [] } of requests) {
    const text = [
      ...Object.values(input ?? {}).flat(),
      ...edits.flatMap((edit) => [edit.path, edit.new]),
    ].join('\n');
    if ((await redactor.scrub(text)) !== text) return `${kind} holds a secret.`;
    if (isAimedAtReviewer(text) || text.split('\n').some(detectHiddenText))
      return `${kind} holds hidden characters, or text that is aimed at a model.`;
  }
  return undefined;
}

export function needsScreening({ outputs }: Agent, requests: readonly AgentRequest[]): boolean {
  const options = outputs['threat-detection'];
  return options !== false && options?.enabled !== false && requests.some(({ kind }) => kind !== 'noop');
}

/** A fresh conversation, with no tools, that has read nothing of what the agent read but its instructions. */
export async function askAboutThreats(
  {
    agent,
    instructions,
    requests,
  }: { agent: Agent; instructions: string; requests: readonly AgentRequest[] },
  session: ModelSession,
  prompts: Prompts,
  { settings }: Run,
): Promise<string | undefined> {
  const { reason, ...kinds } = await ask(session, {
    model: settings.model,
    system: prompts('agent/threats.md', {
      guidance: (agent.outputs['threat-detection'] || undefined)?.prompt,
    }),
    texts: [
      prompts('agent/requests.md', {
        instructions: fence(instructions),
        requests: fence(JSON.stringify(requests, null, 1)),
      }),
    ],
    schema: verdict,
    prompts,
    purpose: 'screen',
  });
  const found = Object.entries(kinds).flatMap(([kind, isFound]) => (isFound ? kind.replace('_', ' ') : []));
  return found.length > 0 ? `${found.join(', ')}: ${truncate(reason, 600)}` : undefined;
}

/** One bad request puts the rest in doubt, so none is written. */
export function stopForThreat({ id }: Agent, threat: string, { trace }: Run): never {
  trace.record({ type: 'refusal', agent: id, what: 'all writes', why: threat });
  throw new SecondLookError(`Nothing is written, because of a threat: ${threat}`);
}
