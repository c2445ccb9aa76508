import type { ChangedFile } from './changed-file.ts';
import { DiffReader } from './unified-diff/diff-reader.ts';
import { readGitFile } from './unified-diff/git-file.ts';
import { readPlainFile } from './unified-diff/plain-file.ts';

const GIT_HEADER = 'diff --git ';
const COMBINED_DIFF = /^(?:diff --(?:cc|combined) |@@@+ -\d|\* Unmerged path )/;
/** What `git diff --submodule=log` prints in place of a patch. */
const SUBMODULE_NOTICE = /^Submodule (.+) [\da-f]{7,}\.{2,3}[\da-f]{7,}/;

/** Reads the output of `git diff`, `git format-patch` or `diff -u`. `name` is what errors call the text. */
export function parseUnifiedDiff(text: string, name: string): ChangedFile[] {
  if (text.trim() === '') return [];
  const reader = new DiffReader(text, name);
  const isFromGit = reader.lines.some((line) => line.startsWith(GIT_HEADER));
  const files = new Map<string, ChangedFile>();

  while (!reader.isAtEnd) {
    const { lineNumber } = reader;
    const file = readFile(reader, isFromGit);
    if (file === undefined) continue;
    const outside = [file.path, file.oldPath].find((path) => !isInRepository(path));
    if (outside !== undefined) {
      throw reader.error(
        `${JSON.stringify(outside)} is not a path inside the repository. Make the diff from the repository's root, with relative paths.`,
        lineNumber,
      );
    }
    const earlier = files.get(file.path);
    if (earlier !== undefined && !isReplacement(earlier, file)) {
      throw reader.error(
        `${JSON.stringify(file.path)} is changed a second time, as in a series of patches, so its line numbers are ambiguous. Make one diff of the whole series with "git diff BASE...HEAD".`,
        lineNumber,
      );
    }
    files.set(file.path, earlier === undefined ? file : joinReplacement(earlier, file));
  }

  if (files.size === 0) {
    throw reader.error('this is not a unified diff. Make one with "git diff" or "diff -u".', 1);
  }
  return [...files.values()];
}

/** Reads one file's section, or passes over one line of what surrounds them, such as a commit message. */
function readFile(reader: DiffReader, isFromGit: boolean): ChangedFile | undefined {
  const line = reader.peek();
  if (line.startsWith(GIT_HEADER)) return readGitFile(reader);
  if (COMBINED_DIFF.test(line)) {
    throw reader.error(
      'this is a combined diff of a merge. Compare two commits with "git diff BASE...HEAD".',
    );
  }
  if (line.startsWith('@@ -')) {
    throw reader.error('this hunk has no "---" and "+++" lines to name its file. Make the diff again.');
  }
  const plainFile = readPlainFile(reader, isFromGit);
  if (plainFile !== undefined) return plainFile;

  const path = SUBMODULE_NOTICE.exec(reader.take())?.[1];
  if (path === undefined) return undefined;
  const status = line.endsWith('(new submodule)')
    ? 'added'
    : line.endsWith('deleted)')
      ? 'deleted'
      : 'modified';
  return { path, oldPath: path, status, content: 'submodule', hunks: [], lossy: false };
}

function isInRepository(path: string): boolean {
  return path !== '' && !/^(?:[/\\]|[a-z]:[/\\])|\0/i.test(path) && !path.split(/[/\\]/).includes('..');
}

/** Git writes a change of type, such as from a file to a symlink, as a deletion and then an addition. */
function isReplacement(earlier: ChangedFile, later: ChangedFile): boolean {
  return earlier.status === 'deleted' && later.status === 'added';
}

function joinReplacement(deleted: ChangedFile, added: ChangedFile): ChangedFile {
  const hasHunks = added.content === 'text' || added.content === 'symlink';
  return { ...added, status: 'modified', hunks: hasHunks ? [...deleted.hunks, ...added.hunks] : [] };
}
