import manifest from '../../package.json' with { type: 'json' };
import { openLocalSubject } from '../hosts/terminal/local-subject.ts';
import { renderPretty } from '../hosts/terminal/pretty.ts';
import { printJson, printText, screenOf } from '../hosts/terminal/streams.ts';
import { headline } from '../plan/headline.ts';
import { exitFor, toResult } from '../plan/result.ts';
import { toSarif } from '../plan/sarif.ts';
import { loadSettings } from '../settings/load.ts';
import { previewReview } from '../tasks/review/preview.ts';
import { runReview } from '../tasks/review/review.ts';
import { endRun, type Started } from './start.ts';

export interface ReviewOptions {
  base?: string;
  format: 'pretty' | 'json' | 'sarif';
  preview?: boolean;
}

export async function review(
  { base, format, preview }: ReviewOptions,
  { flags, ...started }: Started,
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
      printText(await previewReview(subject, run));
      return;
    }
    const { report } = await runReview(subject, run);
    if (format === 'json') printJson(toResult(report));
    else if (format === 'sarif') printJson(toSarif(report, manifest.version));
    else process.stdout.write(renderPretty(report, screenOf(process.stdout)));
    await endRun(run, report.status, headline(report), exitFor(report, run.settings.failOn));
  } finally {
    await subject.close();
  }
}
