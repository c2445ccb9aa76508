// Schemas for nested mappings, whose keys are read as loosely as the names of settings.
import * as z from 'zod';
import { suggest } from './values.ts';

/** What is left of a name without its case and separators: `Min-Confidence` is `minConfidence`. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

export function toExternalName(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

export function isUnset(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

/** Reports a fault that is not a bad value. `message` is a whole sentence, and `path` finds its line. */
export function refuse(context: z.RefinementCtx, path: PropertyKey[], message: string): void {
  context.addIssue({ code: 'custom', path, message, params: { standsAlone: true } });
}

/** `noun` says what a key is, as in "a check". An empty value counts as not set. */
export function mapping<Shape extends z.ZodRawShape>(
  shape: Shape,
  { noun, expected }: { noun: string; expected: string },
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const keys = Object.keys(shape);
  const names = keys.map(toExternalName);
  return z.preprocess(
    (value, context) => {
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
      const known: Record<string, unknown> = {};
      for (const [written, inner] of Object.entries(value)) {
        const key = keys.find((each) => lettersOf(each) === lettersOf(written));
        if (key === undefined) {
          const hint = suggest(written, names) || ` Expected one of ${names.join(', ')}.`;
          refuse(context, [written], `${JSON.stringify(written)} is not ${noun}.${hint}`);
        } else if (!isUnset(inner)) {
          known[key] = inner;
        }
      }
      return known;
    },
    z.object(shape, `Expected ${expected}.`),
  );
}
