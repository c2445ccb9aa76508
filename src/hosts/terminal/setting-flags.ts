import { type Command, Option } from 'commander';
import { GIVEN_SETTINGS, type Setting } from '../../settings/catalog.ts';
import { toFlag } from '../../settings/layer.ts';
import type { GivenSettings } from '../../settings/resolve.ts';

/** Gives `command` a flag for each setting that `offers` picks. Values stay text for the schema to read. */
export function addSettingFlags(command: Command, offers: (setting: Setting) => boolean): Command {
  for (const { name, description, defaultText, isSwitch } of GIVEN_SETTINGS.filter(offers)) {
    const help = `${description}${defaultText ? ` Default: ${defaultText}.` : ''}`.replaceAll('`', '');
    command.addOption(
      new Option(`${toFlag(name)} ${isSwitch ? '[yes|no]' : '<value>'}`, help).helpGroup('Settings:'),
    );
  }
  return command;
}

export function readSettingFlags(command: Command): GivenSettings {
  const options = command.opts<Record<string, string | boolean | undefined>>();
  return {
    origin: 'flag',
    values: Object.fromEntries(GIVEN_SETTINGS.map(({ key, name }) => [name, options[key] ?? ''])),
  };
}

/** What every command that asks a model takes. */
export function isModelSetting({ key }: Setting): boolean {
  return /^(model|provider|baseUrl|language|instructions|configDir|traceDir|contextWindow|timeoutMinutes)$|[aA]piKey$|Price$|^max(Cost|Run|Output|Turns)|^otlp/.test(
    key,
  );
}
