import { languageOf } from '../languages/table.ts';
import type { Outline } from '../outline.ts';

/** Larger files are generated or data, and their trees take hundreds of megabytes. */
const MAX_CHARACTERS = 1_000_000;

/** Undefined when no language is known for the path, or the text is too large or too slow to parse. */
export async function outlineOf(path: string, text: string): Promise<Outline | undefined> {
  const language = languageOf(path);
  if (!language || text.length > MAX_CHARACTERS) return undefined;
  const { readOutline } = await import('./read-outline.ts');
  return readOutline(language, text);
}
