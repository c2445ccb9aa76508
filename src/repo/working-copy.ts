import { applyEdit, type Edit, EditError } from '../change/edits.ts';
import { foldersAbove } from '../change/folders.ts';
import { MASK } from '../secrets/redactor.ts';
import { decodeSource } from '../text/decode.ts';
import type { Tree } from './tree.ts';

export interface EditedFile {
  path: string;
  before: string | undefined;
  content: string;
}

/** Applies edits to a commit's files in memory. Nothing is written anywhere. */
export async function applyEdits(tree: Tree, edits: readonly Edit[]): Promise<EditedFile[]> {
  const files = new Map<string, EditedFile>();
  for (const edit of edits) {
    const { path } = edit;
    if (edit.new.includes(MASK)) throw new EditError(`the edit of ${path} would write a masked secret back`);
    const before = files.has(path) ? files.get(path)?.before : await readEditable(tree, path);
    files.set(path, { path, before, content: applyEdit(files.get(path)?.content ?? before, edit) });
  }
  return [...files.values()].filter(({ before, content }) => before !== content);
}

async function readEditable(tree: Tree, path: string): Promise<string | undefined> {
  for (const folder of foldersAbove([path]).slice(1)) {
    if (((await tree.entry(folder.slice(0, -1)))?.kind ?? 'folder') !== 'folder')
      throw new EditError(`${folder} is not a folder`);
  }
  if (!(await tree.entry(path))) return undefined;
  const bytes = (await tree.text(path)) === undefined ? undefined : await tree.bytes(path);
  if (!bytes || decodeSource(bytes).lossy) throw new EditError(`${path} is not a plain UTF-8 file`);
  // Not `text`, which drops a byte order mark.
  return Buffer.from(bytes).toString();
}
