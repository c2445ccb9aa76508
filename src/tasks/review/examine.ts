import { identify } from '../../findings/finding.ts';
import type { Review } from '../../findings/review.ts';
import type { Subject } from '../../hosts/host.ts';
import { ModelError } from '../../model/provider.ts';
import type { ModelSession } from '../../model/session.ts';
import { plural } from '../../text/words.ts';
import { ANSWER_SCHEMA, parseAnswer } from './answer.ts';
import type { Change } from './gather.ts';
import { groundClaim } from './ground.ts';
import type { Prompt } from './prompt.ts';

export async function examine(
  subject: Subject,
  change: Change,
  prompt: Prompt,
  { session, model }: { session: ModelSession; model: string },
): Promise<Pick<Review, 'assessment' | 'findings' | 'doubts'>> {
  const reply = await session.send({
    model,
    system: prompt.system,
    turns: [{ role: 'user', parts: [{ kind: 'text', text: prompt.message }] }],
    tools: [],
    mayCallTools: false,
    answerSchema: ANSWER_SCHEMA,
    maxTokens: 32_000,
  });
  if (reply.stop === 'refused')
    throw new ModelError('unanswered', 'The model refused to review this change.');
  if (reply.stop === 'cut-off') throw new ModelError('too-long', "The model's answer was cut off.");

  const { claims, unreadable, assessment } = parseAnswer(reply.text);
  const findings = await Promise.all(claims.map((claim) => groundClaim(claim, change, subject.snapshot)));
  const doubts =
    unreadable > 0 ? [`${plural(unreadable, 'finding')} in the model's answer could not be read`] : [];
  return { assessment, findings: identify(findings), doubts };
}
