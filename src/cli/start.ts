import { type Command, Option } from 'commander';
import { readSettingFlags } from '../hosts/terminal/setting-flags.ts';
import { terminalLog } from '../hosts/terminal/streams.ts';
import { watchInterrupts } from '../interrupts.ts';
import { guardSecrets } from '../secrets/own-credentials.ts';
import { type GivenSettings, resolveSettings } from '../settings/resolve.ts';
import type { Run } from '../tasks/run.ts';

/** A run whose settings are the flags alone: no config file has been read yet. */
export function startRun(command: Command): Run & { flags: GivenSettings } {
  const flags = readSettingFlags(command);
  return {
    flags,
    settings: resolveSettings(flags),
    signal: watchInterrupts(),
    ...guardSecrets(flags, terminalLog),
  };
}

/** The first format is the default. */
export function formatOption(...formats: string[]): Option {
  return new Option('--format <format>', 'How to print the result.').choices(formats).default(formats[0]);
}
