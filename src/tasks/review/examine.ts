import pLimit from 'p-limit';
import type { ChangedFile } from '../../change/changed-file.ts';
import type { ModelSession } from '../../model/session.ts';
import { plural } from '../../text/words.ts';
import { type Material, prepareBriefing } from '../briefing.ts';
import type { Run } from '../run.ts';
import { scheduleBatches } from '../schedule.ts';
import { groundClaim } from './ground.ts';
import { type Reader, type Reading, readBatch } from './read-batch.ts';
import { sortFiles } from './sort-files.ts';

/** Each runs up to three passes at once, and a rate limit is soon reached. */
const BATCHES_AT_ONCE = 3;

/** Has the model read `files`, in as many batches as they need. */
export async function examine(
  files: readonly ChangedFile[],
  material: Material,
  session: ModelSession,
  run: Run,
): Promise<Reading[]> {
  const { settings, log } = run;
  const briefing = await prepareBriefing(material, run);
  let batches = scheduleBatches(files, settings);
  if (batches.length > 1 && files.length > 1) {
    batches = scheduleBatches(files, settings, await sortFiles(files, session, briefing.prompts, run));
  }
  log.info(
    `Reviewing ${plural(files.length, 'file')} in ${plural(batches.length, 'batch', 'batches')} with ${settings.model}.`,
  );

  const reader: Reader = {
    session,
    briefing,
    settings,
    standing: material.standing,
    ground: (claim) => groundClaim(claim, material.change, material.subject.snapshot, run.redactor),
  };
  // One batch goes ahead, until the part of the prompt that all share can be read from the cache.
  const limit = pLimit(1);
  const widen = (): void => {
    limit.concurrency = BATCHES_AT_ONCE;
  };
  return (await limit.map(batches, (batch) => readBatch(batch, reader, widen))).flat();
}
