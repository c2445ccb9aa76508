import type { Repository } from '../repository.ts';
import type { Side } from './types.ts';

export interface ChangedFile {
  sha: string;
  filename: string;
  previous_filename?: string;
  status: string;
  additions: number;
  deletions: number;
  changes: number;
  patch?: string;
}

const STATUSES: Record<string, string> = {
  A: 'added',
  D: 'removed',
  M: 'modified',
  R: 'renamed',
  T: 'changed',
};
const MAX_PATCH_BYTES = 500_000;
const MAX_PATCH_LINES = 20_000;

/** The files that differ between two commits, as GitHub lists them. */
export function listChangedFiles(repo: Repository, from: string, to: string): ChangedFile[] {
  const output = repo.git('diff-tree', '-r', '-M', '-z', '--raw', '--patch', from, to);
  const split = output.indexOf('\0\0');
  if (split < 0) return [];
  const fields = output.slice(0, split).split('\0');
  const sections = output.slice(split + 2).split('\ndiff --git ');
  const files: ChangedFile[] = [];
  while (fields.length > 0) {
    const [, , , sha = '', score = ''] = (fields.shift() ?? '').split(' ');
    const kind = score.charAt(0);
    const previous = kind === 'R' ? fields.shift() : undefined;
    // Git prints a change of type as a deletion and an addition.
    const rows = sections.splice(0, kind === 'T' ? 2 : 1).flatMap(listPatchRows);
    const patch = rows.join('\n');
    const additions = rows.filter((row) => row.startsWith('+')).length;
    const deletions = rows.filter((row) => row.startsWith('-')).length;
    const isShown =
      patch !== '' && rows.length <= MAX_PATCH_LINES && Buffer.byteLength(patch) <= MAX_PATCH_BYTES;
    files.push({
      sha,
      filename: fields.shift() ?? '',
      previous_filename: previous,
      status: STATUSES[kind] ?? 'changed',
      additions,
      deletions,
      changes: additions + deletions,
      patch: isShown ? patch : undefined,
    });
  }
  return files;
}

function listPatchRows(section: string): string[] {
  const start = section.indexOf('\n@@ ');
  return start < 0 ? [] : section.slice(start + 1).split('\n');
}

/** The hunk that shows a line and the line's row in the patch, or `undefined` when it is not shown. */
export function locateLine(
  patch: string,
  side: Side,
  line: number,
): { hunk: number; row: number } | undefined {
  let [hunk, left, right] = [0, 0, 0];
  for (const [row, text] of patch.split('\n').entries()) {
    const header = /^@@ -(\d+)\S* \+(\d+)/.exec(text);
    if (header) [hunk, left, right] = [hunk + 1, Number(header[1]), Number(header[2])];
    if (/^[ -]/.test(text) && left++ === line && side === 'LEFT') return { hunk, row };
    if (/^[ +]/.test(text) && right++ === line && side === 'RIGHT') return { hunk, row };
  }
  return undefined;
}

/** Where a line is after a patch, or `null` when the patch changed it. */
export function followLine(patch: string, line: number): number | null {
  let [left, shift] = [0, 0];
  for (const text of patch.split('\n')) {
    const header = /^@@ -(\d+)/.exec(text);
    if (header) left = Number(header[1]);
    if (left > line) break;
    if (text.startsWith('+')) shift++;
    if (text.startsWith(' ')) left++;
    if (text.startsWith('-')) {
      if (left++ === line) return null;
      shift--;
    }
  }
  return line + shift;
}
