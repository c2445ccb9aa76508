import manifest from '../../package.json' with { type: 'json' };
import { openLocalSubject } from '../hosts/terminal/local-subject.ts';
import { renderPretty } from '../hosts/terminal/pretty.ts';
import { printJson, screenOf } from '../hosts/terminal/streams.ts';
import { exitFor, toResult } from '../plan/result.ts';
import { toSarif } from '../plan/sarif.ts';
import { loadSettings } from '../settings/load.ts';
import { previewReview } from '../tasks/review/preview.ts';
import { runReview } from '../tasks/review/review.ts';
import { printable } from '../text/printable.ts';
import type { startRun } from './start.ts';

export interface ReviewOptions {
  base?: string;
  format: 'pretty' | 'json' | 'sarif';
  preview?: boolean;
}

export async function review(
  { base, format, preview }: ReviewOptions,
  { flags, ...started }: ReturnType<typeof startRun>,
): Promise<void> {
  const { log, signal } = started;
  const subject = await openLocalSubject({
    cwd: process.cwd(),
    base,
    diffFile: started.settings.diffFile,
    log,
    signal,
  });
  try {
    const run = {
      ...started,
      settings: await loadSettings(flags, (path) => subject.trusted.bytes(path), log),
    };
    if (preview) {
      process.stdout.write(`${printable(await previewReview(subject, run))}\n`);
      return;
    }
    const { report } = await runReview(subject, run);
    if (format === 'json') printJson(toResult(report));
    else if (format === 'sarif') printJson(toSarif(report, manifest.version));
    else process.stdout.write(renderPretty(report, screenOf(process.stdout)));
    const exit = exitFor(report, run.settings.failOn);
    if (exit.code !== 0) log.info(exit.why);
    process.exitCode = exit.code;
  } finally {
    await subject.close();
  }
}
