import parseDiff from 'parse-diff';
import type { DiffLine, Hunk } from './changed-file.ts';

const KINDS = { add: 'added', del: 'removed', normal: 'context' } as const;

/** Reads the hunks of one file's patch. Names in its header are ignored: they cannot be trusted to parse. */
export function parseHunks(patch: string): Hunk[] {
  const start = patch.startsWith('@@ ') ? 0 : patch.indexOf('\n@@ ');
  if (start < 0) return [];
  // parse-diff counts the no-final-newline marker as a line, and knows it only in English.
  const body = patch.slice(start).replaceAll(/\n\\[^\n]*/g, '');
  return parseDiff(body).flatMap((file) => file.chunks.map(toHunk));
}

function toHunk(chunk: parseDiff.Chunk): Hunk {
  // An empty side is numbered by the line before it.
  let oldLine = chunk.oldStart + (chunk.oldLines === 0 ? 1 : 0);
  let newLine = chunk.newStart + (chunk.newLines === 0 ? 1 : 0);
  const lines = chunk.changes.map(({ type, content }): DiffLine => {
    const line = { kind: KINDS[type], text: content.slice(1).replace(/\r$/, ''), oldLine, newLine };
    if (type !== 'add') oldLine++;
    if (type !== 'del') newLine++;
    return line;
  });
  return { lines };
}
