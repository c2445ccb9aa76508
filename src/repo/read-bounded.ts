import { createReadStream } from 'node:fs';

export class TooLarge extends Error {}

/** A file or a stream, if it is no larger than `limit`. It counts as it reads, since a pipe has no size. */
export async function readBounded(source: string | AsyncIterable<Buffer>, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of typeof source === 'string' ? createReadStream(source) : source) {
    size += chunk.length;
    // Worded to follow the file's name.
    if (size > limit) throw new TooLarge(`it is over the limit of ${limit} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
