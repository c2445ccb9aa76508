#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { explain } from './errors.ts';
import { openLocalSubject } from './hosts/terminal/local-subject.ts';
import { renderPretty } from './hosts/terminal/pretty.ts';
import { addSettingFlags, readSettingFlags } from './hosts/terminal/setting-flags.ts';
import { printJson, screenOf, terminalLog } from './hosts/terminal/streams.ts';
import { watchInterrupts } from './interrupts.ts';
import { exitFor, toResult } from './plan/result.ts';
import { toSarif } from './plan/sarif.ts';
import { guardSecrets } from './secrets/own-credentials.ts';
import { loadSettings } from './settings/load.ts';
import { resolveSettings } from './settings/resolve.ts';
import { previewReview } from './tasks/review/preview.ts';
import { runReview } from './tasks/review/review.ts';
import { printable } from './text/printable.ts';

interface ReviewOptions {
  base?: string;
  format: 'pretty' | 'json' | 'sarif';
  preview?: boolean;
}

async function review({ base, format, preview }: ReviewOptions, command: Command): Promise<void> {
  const signal = watchInterrupts();
  const flags = readSettingFlags(command);
  const { redactor, log } = guardSecrets(flags, terminalLog);
  const subject = await openLocalSubject({
    cwd: process.cwd(),
    base,
    diffFile: resolveSettings(flags).diffFile,
    log,
    signal,
  });
  try {
    const settings = await loadSettings(flags, (path) => subject.trusted.bytes(path), log);
    if (preview) {
      process.stdout.write(
        `${printable(await previewReview(subject, { settings, log, redactor, signal }))}\n`,
      );
      return;
    }
    const { report } = await runReview(subject, { settings, log, redactor, signal });
    if (format === 'json') printJson(toResult(report));
    else if (format === 'sarif') printJson(toSarif(report, manifest.version));
    else process.stdout.write(renderPretty(report, screenOf(process.stdout)));
    const exit = exitFor(report, settings.failOn);
    if (exit.code !== 0) log.info(exit.why);
    process.exitCode = exit.code;
  } finally {
    await subject.close();
  }
}

const program = new Command('second-look')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();
addSettingFlags(
  program
    .command('review')
    .description('Review the current branch, uncommitted work included, or a diff file.')
    .addOption(
      new Option(
        '--base <ref>',
        'Review against this branch or commit instead of the default branch.',
      ).conflicts('diffFile'),
    )
    .addOption(
      new Option('--format <format>', 'How to print the result.')
        .choices(['pretty', 'json', 'sarif'])
        .default('pretty'),
    )
    .addOption(
      new Option(
        '--preview',
        'Print what would be sent and its estimated cost, and call no model.',
      ).conflicts('format'),
    )
    .action(review),
  ({ key }) => key !== 'task' && key !== 'planFile' && key !== 'prNumber' && key !== 'githubToken',
);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  // Commander has already printed its own errors.
  if (!(error instanceof CommanderError)) terminalLog.info(`error: ${explain(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
