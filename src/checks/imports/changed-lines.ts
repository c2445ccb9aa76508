// What the lines of a diff tell about imports, before any parser is loaded.
import { type ChangedFile, linesOf } from '../../change/changed-file.ts';
import type { NewFinding } from '../../findings/finding.ts';

interface Span {
  line: number;
  endLine: number;
}

const KEYWORD =
  /\b(import|__import__|import_module|(require|include)(_relative|_once)?|autoload|using|use|extern crate|mod)\b|\b(from|export|part|load)[\s(]*['"]|^\s*from\s|\b(crate|super|self)::/;
/** A line of Go's `import (…)`, or the argument of a call that is spread over lines. */
const LONE_STRING = /^\s*([\w.]+\s+)?(['"`])[^'"`\s]+\2[,;]?\s*(\/\/.*)?$/;
/** A line inside the brackets of an import. */
const NAME_LIST = /^[\w\s,:*{}\\$]*((\/\/|#).*)?$/;
const COMMENT_EDGE = /\/\*|\*\/|"""|'''|^=(begin|end)/;

/** The numbers of the added lines that may be part of an import. `lines` is the new version. */
export function findImportLines(file: ChangedFile, lines: readonly string[]): number[] {
  const found: number[] = [];
  const added = new Set(linesOf(file, 'added').map(({ newLine }) => newLine));
  let isOpen = false;
  for (const [index, raw] of lines.entries()) {
    const text = raw.trimEnd();
    const hasKeyword = KEYWORD.test(text);
    const continues: boolean = isOpen && (NAME_LIST.test(text) || LONE_STRING.test(text));
    if (added.has(index + 1) && (hasKeyword || continues)) found.push(index + 1);
    isOpen = continues || (hasKeyword && /[({,\\]\s*((\/\/|#).*)?$/.test(text));
  }
  return found;
}

/** A move changes what every import means, and taking a comment's ends away brings imports to life. */
export function mayChangeImports(file: ChangedFile, lines: readonly string[]): boolean {
  return (
    file.status === 'renamed' ||
    findImportLines(file, lines).length > 0 ||
    file.hunks.some(
      (hunk) =>
        hunk.lines.some(({ kind, text }) => kind === 'removed' && COMMENT_EDGE.test(text)) &&
        hunk.lines.some(({ text }) => KEYWORD.test(text)),
    )
  );
}

export function addedLinesIn(file: ChangedFile, { line, endLine }: Span): number[] {
  return linesOf(file, 'added')
    .map(({ newLine }) => newLine)
    .filter((number) => line <= number && number <= endLine);
}

/** A comment can sit only on lines of the diff, so a statement that changed in part is cut to that part. */
export function placeOf(
  file: ChangedFile,
  lines: readonly string[],
  statement: Span,
): Pick<NewFinding, 'file' | 'line' | 'code'> {
  const added = addedLinesIn(file, statement);
  const line = added[0] ?? statement.line;
  const endLine = added.find((number) => !added.includes(number + 1)) ?? statement.endLine;
  return { file: file.path, line, code: lines.slice(line - 1, endLine).join('\n') };
}

/** Follows the change's renames from one side to the other. */
export function mapPaths(files: readonly ChangedFile[], to: 'old' | 'new'): (path: string) => string {
  const moves = new Map(files.map(({ oldPath, path }) => (to === 'new' ? [oldPath, path] : [path, oldPath])));
  return (path) => moves.get(path) ?? path;
}
