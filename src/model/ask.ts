import type * as z from 'zod';
import { type Conversation, converse } from './converse.ts';
import { answerReader, toJsonSchema } from './json.ts';
import type { ModelSession } from './session.ts';

interface Question<Answer>
  extends Pick<Conversation<Answer>, 'model' | 'system' | 'prompts' | 'purpose'>,
    Partial<Pick<Conversation<Answer>, 'tools' | 'maxTurns' | 'share'>> {
  /** The parts of the opening message. */
  texts: readonly string[];
  schema: z.ZodType<Answer>;
}

/** A conversation whose answer one schema both describes and checks. By default it has one turn and no tools. */
export function ask<Answer>(session: ModelSession, question: Question<Answer>): Promise<Answer> {
  const { texts, schema, tools = [], maxTurns = 1, share = 1 } = question;
  return converse(session, {
    ...question,
    tools,
    maxTurns,
    share,
    opening: texts.map((text) => ({ kind: 'text', text })),
    answerSchema: toJsonSchema(schema),
    parse: answerReader(schema),
  });
}
