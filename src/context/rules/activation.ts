import { type Scope, scopeToFolder, scopeToGlobs } from './scope.ts';

type Fields = Record<string, unknown>;

/** A rule with neither `alwaysApply` nor `globs` waits to be asked for, so it has no scope. */
export function scopeCursorRule(folder: string, fields: Fields): Scope | undefined {
  if (/^(true|yes)$/i.test(readList(fields, 'alwaysApply').join())) return scopeToFolder(folder);
  const globs = readList(fields, 'globs');
  return globs.length > 0 ? scopeToGlobs(folder, globs) : undefined;
}

export function scopeCopilotInstructions(fields: Fields): Scope | undefined {
  const isExcluded = readList(fields, 'excludeAgent').some((agent) => agent.toLowerCase() === 'code-review');
  const globs = readList(fields, 'applyTo');
  return globs.length > 0 && !isExcluded ? scopeToGlobs('', globs) : undefined;
}

function readList(fields: Fields, name: string): string[] {
  const value = Object.entries(fields).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  return [value]
    .flat()
    .flatMap((item) => (typeof item === 'string' || typeof item === 'boolean' ? splitList(`${item}`) : []));
}

/** Splits at commas, except those of `{ts,tsx}`. */
function splitList(text: string): string[] {
  const items = text.replace(/^\[(?![^\]]*\]\/)(.*)\]$/, '$1').match(/(?:\{[^{}]*\}|[^,\n])+/g) ?? [];
  return items
    .map((item) => item.replaceAll(/^[\s"'“”‘’]+|[\s"'“”‘’]+$/g, '').replaceAll(/\s*,\s*/g, ','))
    .filter(Boolean);
}
