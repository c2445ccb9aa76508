import { isBuiltin } from 'node:module';
import type { Language } from '../../context/languages/table.ts';
import type { Resolution } from '../../context/modules/scheme.ts';
import type { Import } from '../../context/outline.ts';
import { type Bindings, bind } from './patterns.ts';

type Family = Language['modules'];

const SEPARATORS: Partial<Record<Family, string>> = {
  python: '.',
  jvm: '.',
  csharp: '.',
  php: '\\',
  rust: '::',
};

/** Here the project's own code is imported by package name too, so a rule may name it that way. */
const NAMES_OWN_CODE = new Set<Family>(['python', 'go', 'jvm', 'csharp', 'php', 'dart']);

/** Whether an import leads into one of `packages`, compared by whole segments. */
export function importsPackage(
  packages: readonly string[],
  { family, imported, resolution }: { family: Family; imported: Import; resolution: Resolution },
  bindings: Bindings,
): boolean {
  const patterns = packages.map((name) => {
    const [, negation, rest = ''] = /^(!?)(.*)/.exec(name) ?? [];
    return `${negation}/${toPath(family, rest)}`;
  });
  const known = new Map([...bindings].map(([name, value]) => [toPath(family, name), toPath(family, value)]));
  return namesOf(family, imported, resolution).some((name) => bind(patterns, toPath(family, name), known));
}

function namesOf(family: Family, { specifier, names }: Import, resolution: Resolution): string[] {
  if (specifier.startsWith('.') || !(resolution.package || NAMES_OWN_CODE.has(family))) return [];
  if (family === 'node' && specifier.startsWith('#')) return [resolution.package ?? specifier];
  // `from os import system` names `os.system`.
  const members = family === 'python' ? names.filter(({ imported }) => imported !== '*') : [];
  return members.length > 0 ? members.map(({ imported }) => `${specifier}.${imported}`) : [specifier];
}

/** One spelling for a rule and an import alike: lower case, with slashes. */
function toPath(family: Family, name: string): string {
  const path = name
    .toLowerCase()
    .replace(/^package:|^<|>$|\?.*/g, '')
    .replaceAll(SEPARATORS[family] ?? '/', '/')
    .replace(/^\/|\/\*{0,2}$/g, '');
  if (family === 'rust' || family === 'python') return path.replaceAll('-', '_');
  return family === 'node' && isBuiltin(path) ? path.replace(/^(node:)?/, 'node:') : path;
}
