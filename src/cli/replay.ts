import type { Command } from 'commander';
import { addSettingFlags } from '../hosts/terminal/setting-flags.ts';
import { printJson, printText } from '../hosts/terminal/streams.ts';
import { checkGiven } from '../settings/resolve.ts';
import { formatOption, startRun } from './start.ts';

export function addReplayCommand(program: Command): void {
  const command = program
    .command('replay')
    .description(
      "Route a run's recorded findings again, with no network, and show what other settings would change.",
    )
    .argument('<trace>', 'A trace folder.')
    .addOption(formatOption('pretty', 'json'))
    .action(async (path: string, { format }: { format: string }) => {
      const [{ readTrace }, { replay }, { toResult }] = await Promise.all([
        import('../trace/read-trace.ts'),
        import('../trace/replay.ts'),
        import('../plan/result.ts'),
      ]);
      const { report, changes } = replay(await readTrace(path), checkGiven(startRun(command).flags).values);
      if (format === 'json') printJson({ version: 1, changes, result: toResult(report) });
      else printText(changes.join('\n') || 'Nothing would change.');
    });
  addSettingFlags(command, ['routing']);
}
