import * as z from 'zod';
import { type JsonSchema, ModelError } from './provider.ts';

const UNSUPPORTED = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'minLength',
  'maxLength',
  'maxItems',
  'pattern',
] as const;

/** Structured output refuses bounds, so they are left to the validation on our side. */
export function toJsonSchema(schema: z.ZodType): JsonSchema {
  const { $schema: _dialect, ...json } = z.toJSONSchema(schema, {
    override: ({ jsonSchema }) => {
      for (const keyword of UNSUPPORTED) delete jsonSchema[keyword];
    },
  });
  return json;
}

/** The JSON objects in a reply: all of it, or what stands in prose and code fences. */
export function extractObjects(text: string): unknown[] {
  const objects: unknown[] = [];
  const opening = /\{\s*"/g;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const end = endOfObject(text, found.index);
    // What an unclosed object holds is a piece of an answer, not an answer.
    if (end === undefined) break;
    opening.lastIndex = end;
    try {
      objects.push(JSON.parse(text.slice(found.index, end)));
    } catch {
      // Braces in prose or in a code sample.
    }
  }
  return objects;
}

function endOfObject(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return at + 1;
  }
  return undefined;
}

/** Reads the one object in a reply that fits `schema`. */
export function answerReader<Answer>(schema: z.ZodType<Answer>): (text: string) => Answer {
  return (text) => {
    const attempts = extractObjects(text).map((object) => schema.safeParse(object));
    const [only, ...others] = attempts.filter((attempt) => attempt.success);
    if (only && others.length === 0) return only.data;
    const error = attempts[0]?.error;
    throw new ModelError(
      'unanswered',
      `The model's answer could not be read: ${error ? z.prettifyError(error) : 'it is not one JSON object'}.`,
    );
  };
}
