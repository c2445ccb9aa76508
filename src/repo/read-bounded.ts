import { readFile, stat } from 'node:fs/promises';

/** A file on disk, if it is no larger than `limit`. The error is worded to follow the file's name. */
export async function readBounded(path: string, limit: number): Promise<Buffer> {
  if ((await stat(path)).size > limit) throw new Error(`it is over ${limit} bytes`);
  return readFile(path);
}
