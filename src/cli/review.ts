import { type Command, Option } from 'commander';
import { addSettingFlags } from '../hosts/terminal/setting-flags.ts';
import type { ReviewOptions } from './run-review.ts';
import { formatOption, startRun } from './start.ts';

export function addReviewCommand(program: Command): void {
  const command = program
    .command('review')
    .description('Review the current branch, uncommitted work included, or a diff file.')
    .addOption(
      new Option(
        '--base <ref>',
        'Review against this branch or commit instead of the default branch.',
      ).conflicts('diffFile'),
    )
    .addOption(formatOption('pretty', 'json', 'sarif'))
    .addOption(
      new Option(
        '--preview',
        'Print what would be sent and its estimated cost, and call no model.',
      ).conflicts('format'),
    )
    .action(async (options: ReviewOptions) =>
      (await import('./run-review.ts')).review(options, startRun(command)),
    );
  addSettingFlags(
    command,
    ({ key }) => !['task', 'planFile', 'prNumber', 'githubToken', 'since'].includes(key),
  );
}
