import { linesOf } from '../../change/changed-file.ts';
import type { Dependency } from './dependency.ts';
import type { ManifestChange } from './manifest-change.ts';

/** How far below its name a table may give the version or the address. */
const REACH = 4;

export function mentions(text: string, { label }: Dependency): boolean {
  if (!text.includes(label)) return false;
  const escaped = label.replaceAll(/[^\w]/g, String.raw`\$&`);
  return new RegExp(String.raw`(?<![\w@/-])${escaped}(?![\w/-])`).test(text);
}

/** Parsers keep no positions, so this is the line that best fits: added, with the name and the spec. */
export function placeDependency(
  { file, lines }: ManifestChange,
  dependency: Dependency,
): { line: number; code: string } {
  const added = new Set(linesOf(file, 'added').map(({ newLine }) => newLine));
  const [spec = ''] = dependency.spec.split(/[,\s]+(?=[<>!~=])/);
  let best = { line: [...added][0] ?? 1, score: 0 };
  for (const [start, text] of lines) {
    if (/^\s*(#|\/\/)/.test(text) || !mentions(text, dependency)) continue;
    const opensEntry = text.replace(/^\s*(?:gem\b|require\b)?[\s("']*/, '').startsWith(dependency.label);
    for (let line = start; line <= start + REACH; line++) {
      const hasSpec = spec !== '' && lines.get(line)?.includes(spec) === true;
      if (line > start && !hasSpec) continue;
      const score =
        1 +
        8 * Number(added.has(line)) +
        4 * Number(hasSpec) +
        2 * Number(line === start) +
        Number(opensEntry);
      if (score > best.score) best = { line, score };
      if (hasSpec) break;
    }
  }
  return { line: best.line, code: lines.get(best.line) ?? '' };
}
