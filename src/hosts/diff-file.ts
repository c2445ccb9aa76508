import { createReadStream } from 'node:fs';
import { parseUnifiedDiff } from '../change/unified-diff.ts';
import { InputError, messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Log } from '../log.ts';
import { readSaved } from '../text/decode.ts';
import type { Subject } from './host.ts';

/** The change in a unified diff, or on standard input for `-`. It takes the place of a subject's own. */
export async function readDiffFile(
  path: string,
  log: Log,
): Promise<Pick<Subject, 'changedFiles' | 'snapshot'>> {
  const name = path === '-' ? 'standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > LIMITS.patchBytes) throw new Error(`it is over the limit of ${LIMITS.patchBytes} bytes`);
      chunks.push(chunk);
    }
  } catch (cause) {
    throw new InputError(
      `diff_file: could not read ${name}: ${messageOf(cause)}. Give the path of a unified diff.`,
      { cause },
    );
  }
  const files = parseUnifiedDiff(readSaved(Buffer.concat(chunks), name, log), name);
  return {
    snapshot: undefined,
    async changedFiles(select) {
      await select(files);
      return files;
    },
  };
}
