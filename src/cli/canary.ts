import type { Command } from 'commander';
import { addSettingFlags } from '../hosts/terminal/setting-flags.ts';
import { formatOption, startRun } from './start.ts';

export function addCanaryCommand(program: Command): void {
  const command = program
    .command('canary')
    .description(
      'Compare a canary with its baseline. Exits 0 to proceed, 1 to pause or roll back, 2 for bad input.',
    )
    .addOption(formatOption('pretty', 'json', 'markdown'))
    .action(async ({ format }: { format: string }) =>
      (await import('./run-canary.ts')).canary(format, startRun(command)),
    );
  addSettingFlags(command, ['canary', 'logFile', 'model', 'trace', 'configDir', 'checksOnly']);
}
