import { posix } from 'node:path';
import builtIn from 'second-look:prompts';
import { InputError } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Files } from '../repo/files.ts';
import { readSaved } from '../text/decode.ts';
import { nearest } from '../text/nearest.ts';
import { fill } from './prompt-text.ts';

/** The text of a prompt, by its path under `prompts/`, with its `{{values}}` filled in. */
export type Prompts = (name: string, values?: Record<string, string | undefined>) => string;

const PLACEHOLDER = /\{\{\w+\}\}/g;

/** A file in the team's `prompts/` folder takes the place of ours with the same name. */
export async function loadPrompts(trusted: Files, configDir: string, log: Log): Promise<Prompts> {
  const folder = posix.join(configDir, 'prompts');
  const templates = new Map(Object.entries(builtIn));
  for (const path of await trusted.list(folder)) {
    const written = posix.relative(folder, path).toLowerCase();
    const name = templates.has(written)
      ? written
      : Object.keys(builtIn).find((known) => posix.basename(known) === written);
    const bytes = name && (await trusted.bytes(path));
    if (bytes) {
      templates.set(name, requirePlaceholders(readSaved(bytes, path, log), builtIn[name] ?? '', path));
    } else if (written.endsWith('.md') && written !== 'readme.md') {
      const guess = nearest(written, Object.keys(builtIn));
      log.warn(
        `${path} is ignored, because there is no such prompt.${guess ? ` Did you mean ${guess}?` : ''}`,
      );
    }
  }
  return (name, values = {}) => {
    const template = templates.get(name);
    if (template === undefined) throw new Error(`There is no prompt ${name}.`);
    return fill(template, values);
  };
}

/** Without one of these, the model would answer for material that it never saw. */
const ESSENTIAL = new Set(['{{diff}}', '{{candidates}}', '{{comment}}']);

function requirePlaceholders(override: string, original: string, path: string): string {
  const lost = original.match(PLACEHOLDER)?.find((name) => ESSENTIAL.has(name) && !override.includes(name));
  if (lost)
    throw new InputError(`${path} must contain ${lost}, where the material for the model goes. Add it.`);
  return override;
}
