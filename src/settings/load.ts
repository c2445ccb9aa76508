import { posix } from 'node:path';
import type { Log } from '../log.ts';
import type { Files } from '../repo/files.ts';
import { readSaved } from '../text/decode.ts';
import { checkGiven, type GivenSettings, resolveSettings } from './resolve.ts';
import { type Settings, settingsSchema } from './schema.ts';

const FILE_NAMES = ['config.yml', 'config.yaml'];

export async function loadSettings(
  given: GivenSettings,
  trusted: Pick<Files, 'bytes'>,
  log: Log,
): Promise<Settings> {
  // Problems with what was given are raised below, together with those of the file.
  const configDir = checkGiven(given).values.configDir ?? settingsSchema.parse({}).configDir;
  const paths = FILE_NAMES.map((name) => posix.join(configDir, name));
  const found = await Promise.all(paths.map(async (path) => ({ path, bytes: await trusted.bytes(path) })));
  const [file, ignored] = found.filter(({ bytes }) => bytes !== undefined);
  if (!file?.bytes) return resolveSettings(given);

  if (ignored) log.warn(`${ignored.path} is ignored because ${file.path} exists. Merge the two.`);
  return resolveSettings(given, { path: file.path, text: readSaved(file.bytes, file.path, log) });
}
