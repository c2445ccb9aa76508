import { linesOf } from '../../change/changed-file.ts';
import { isProse, isTest } from '../../change/path-kinds.ts';
import type { Piece } from '../../change/piece.ts';
import { sensitivePathTest } from '../../change/sensitive-paths.ts';
import type { Settings } from '../../settings/schema.ts';

/** The name of a prompt in `prompts/passes/`. */
export type Pass = 'correctness' | 'security' | 'architecture';

/** Queries, processes, markup, deserialising, credentials, permissions and outbound requests. */
const SECURITY_SURFACE = [
  /\b(select\b.{1,200}\bfrom|insert into|update\b.{1,100}\bset|delete from)\b/i,
  /\b(eval|exec|execSync|spawn|system|popen|Command|ProcessBuilder)\s*\(|\bsubprocess\.|shell\s*=\s*True/,
  /innerHTML|dangerouslySetInnerHTML|html_safe|\bpickle\.|yaml\.load\(|unserialize\(|ObjectInputStream/,
  /passw(or)?d|secret|credential|(access|auth|api|refresh|session)_?(token|key)|\bjwt|\bcsrf|\bcors\b|cookie/i,
  /authori[sz]|authenticat|permission|is_?admin|\bcrypto\b|\bmd5\b|\bsha1\b|InsecureSkipVerify|\bunsafe\b/i,
  /\breq(uest)?\.(query|body|params|args|form|GET|POST)\b|\$_(GET|POST|REQUEST)|redirect\(|sendFile\(/,
];
const LARGE_ENOUGH_FOR_DESIGN = 150;

/** The first pass looks at everything. The others add a closer look where the change gives cause. */
export function choosePasses(pieces: readonly Piece[], hasRules: boolean, settings: Settings): Pass[] {
  if (settings.depth === 'quick') return ['correctness'];
  if (settings.depth === 'thorough') return ['correctness', 'security', 'architecture'];

  const code = pieces.filter(({ file }) => !isProse(file.path) && !isTest(file.path));
  const changed = code.flatMap((piece) => linesOf(piece).filter(({ kind }) => kind !== 'context'));
  const isSensitive = sensitivePathTest(settings);
  const touchesSecurity =
    code.some(({ file }) => isSensitive(file.path)) ||
    changed.some(({ text }) => SECURITY_SURFACE.some((pattern) => pattern.test(text.slice(0, 1000))));
  const movesCode =
    code.some(({ file }) => file.status !== 'modified') ||
    changed.some(({ text }) => /^\s*(import|from|use|using)\b|\brequire\b/.test(text));
  const touchesDesign = changed.length >= LARGE_ENOUGH_FOR_DESIGN || (hasRules && movesCode);

  const passes: Pass[] = ['correctness'];
  if (touchesSecurity) passes.push('security');
  if (touchesDesign) passes.push('architecture');
  return passes;
}
