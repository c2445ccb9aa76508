import type { ChangedFile, Hunk } from './changed-file.ts';

/** What one request reads of a file: all of its hunks, or some when the file is too large for one. */
export interface Piece {
  file: ChangedFile;
  hunks: Hunk[];
}
