import type { Command } from 'commander';
import { addSettingFlags } from '../hosts/terminal/setting-flags.ts';
import { printText } from '../hosts/terminal/streams.ts';
import { startRun } from './start.ts';

export function addSetupCommands(program: Command): void {
  const init = program
    .command('init')
    .description(
      'Write a workflow, and a starting config.yml and architecture-rules.md. Nothing is overwritten.',
    )
    .option('--action <owner/repo@ref>', 'Where the workflow gets Second Look.', 'OWNER/second-look@v1')
    .action(async ({ action }: { action: string }) =>
      printText(await (await import('../tasks/setup/init.ts')).init(action, startRun(init))),
    );
  const check = program
    .command('check-config')
    .description('Check the settings, rules and prompts in the working tree.')
    .action(async () => {
      const run = startRun(check);
      printText(await (await import('../tasks/setup/check-config.ts')).checkConfig(run.flags, run));
    });
  for (const command of [init, check]) addSettingFlags(command, ['configDir']);
}
