import * as z from 'zod';
import type { Agent } from '../../agents/agent.ts';
import { renderTemplate } from '../../agents/template.ts';
import { ask } from '../../model/ask.ts';
import { fence } from '../../model/prompt-text.ts';
import { loadPrompts } from '../../model/prompts.ts';
import type { ModelSession } from '../../model/session.ts';
import type { AgentPlan } from '../../plan/agent-requests.ts';
import { truncate } from '../../text/words.ts';
import { eventsOf } from '../../trace/events.ts';
import { describeFile } from '../review/describe-file.ts';
import type { Run } from '../run.ts';
import { Gate } from './gate.ts';
import type { Stage } from './stage.ts';
import { askAboutThreats, findPlainThreat, needsScreening, stopForThreat } from './threats.ts';
import { type Workplace, withTools } from './toolbox.ts';

/** What is left is for the threat check. */
const SHARE = 0.85;
const MOST_FILES_LISTED = 200;

/** Has the model do the agent's job. It writes nothing: what it asks for, and may have, is the plan. */
export async function planAgent(
  agent: Agent,
  stage: Stage,
  session: ModelSession,
  run: Run,
): Promise<Pick<AgentPlan, 'summary' | 'requests' | 'screened'>> {
  const { settings, trace } = run;
  const { item, contexts } = stage.occasion;
  const [prompts, code] = await Promise.all([
    loadPrompts(stage.trusted, settings.configDir, run.log),
    stage.code(item?.isPull ? item.number : undefined),
  ]);
  const instructions = agent.instructions
    .map(({ tokens, inputs }) => {
      const github = { ...contexts.github, aw: { 'import-inputs': inputs } };
      return renderTemplate(tokens, { ...contexts, github, env: agent.env }).trim();
    })
    .join('\n\n');
  const workplace = { agent, stage, code, prompts, gate: new Gate(agent, stage, run) };

  const { summary } = await withTools(workplace, run, async (tools) => {
    const start = trace.events.length;
    try {
      return await ask(session, {
        model: settings.model,
        system: prompts('agent/conduct.md', {
          language: settings.language,
          turns: String(settings.maxTurns),
        }),
        texts: [brief(workplace, instructions)],
        schema: z.object({ summary: z.string() }),
        tools,
        maxTurns: settings.maxTurns,
        prompts,
        purpose: 'agent',
        share: SHARE,
      });
    } finally {
      for (const { name } of eventsOf(trace.events.slice(start), 'tool')) {
        if (!tools.some((tool) => tool.name === name))
          trace.record({
            type: 'refusal',
            agent: agent.id,
            what: truncate(name, 80),
            why: "The agent's file gives it no such tool.",
          });
      }
    }
  });

  const { requests } = workplace.gate;
  const screened = needsScreening(agent, requests);
  const threat =
    (await findPlainThreat(requests, run.redactor)) ??
    (screened ? await askAboutThreats({ agent, instructions, requests }, session, prompts, run) : undefined);
  if (threat) stopForThreat(agent, threat, run);
  return { summary: await run.redactor.scrub(truncate(summary, 4000)), requests, screened };
}

function brief({ agent, stage: { occasion }, code, prompts }: Workplace, instructions: string): string {
  const { item, text, writing, name, repository } = occasion;
  const { trustedAuthors } = agent.tools;
  const mayQuote =
    text !== '' &&
    !instructions.includes(text) &&
    (trustedAuthors?.includes(String(writing?.author_association)) ?? true);
  const files = item?.isPull ? code.change.files.slice(0, MOST_FILES_LISTED) : [];
  return prompts('agent/briefing.md', {
    date: new Date().toISOString().slice(0, 10),
    repository,
    event: name,
    item: item && `${item.isPull ? 'pull request' : 'issue'} ${item.number}`,
    text: mayQuote ? fence(text) : '',
    files:
      files.length > 0
        ? fence(files.map((file) => describeFile(file, code.change.omissions.get(file))).join('\n'))
        : '',
    instructions,
  });
}
