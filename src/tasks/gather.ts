import { generatedAttribute } from '../change/attributes.ts';
import { type ChangedFile, touchedPaths } from '../change/changed-file.ts';
import { foldersAbove } from '../change/folders.ts';
import {
  GENERATED,
  hasGeneratedHeader,
  type Omission,
  omitByContent,
  omitByPath,
  TOO_MANY,
} from '../change/omissions.ts';
import { matchPaths, type PathTest } from '../change/path-kinds.ts';
import { loadRules, type RuleSet } from '../context/rules/load.ts';
import type { Snapshot, Subject } from '../hosts/host.ts';
import { LIMITS } from '../limits.ts';
import type { Files } from '../repo/files.ts';
import { decodeSaved } from '../text/decode.ts';
import type { Run } from './run.ts';

export interface Change {
  files: ChangedFile[];
  /** The files that the model is not to read. */
  omissions: ReadonlyMap<ChangedFile, Omission>;
  /** The team's rules that apply to any of the files. */
  rules: RuleSet[];
  /** Holds for any path, whether or not the change touches it. */
  isExcluded: PathTest;
}

export async function gatherChange(subject: Subject, { settings, log, redactor }: Run): Promise<Change> {
  if (subject.snapshot) {
    // Rows from the middle of a key look like any data, so a key has to be learned from its whole file.
    subject.snapshot.repository.onText = async (text) =>
      text.includes('PRIVATE KEY') ? redactor.learn(text) : undefined;
  }
  const omissions = new Map<ChangedFile, Omission>();
  const files = await subject.changedFiles(async (listed) => {
    const markedGenerated = await readGeneratedAttribute(subject.trusted, touchedPaths(listed));
    const omit = omitByPath({ ...settings, markedGenerated });
    let room: number = LIMITS.files;
    // One at a time, because looking for a header holds the whole file in memory.
    for (const file of listed) {
      let omission = omit(file) ?? (room-- > 0 ? undefined : TOO_MANY);
      if (markedGenerated(file.path) === undefined) omission ??= await omitByHeader(file, subject.snapshot);
      if (omission) omissions.set(file, omission);
    }
    return listed.filter((file) => !omissions.has(file));
  });
  for (const file of files) {
    const omission = omissions.get(file) ?? omitByContent(file);
    if (omission) omissions.set(file, omission);
  }
  const paths = files.map(({ path }) => path);
  const rules = await loadRules(subject.trusted, settings.configDir, paths, log);
  return { files, omissions, rules, isExcluded: matchPaths(settings.exclude) };
}

/** The files that the model is to read. */
export function readableFiles({ files, omissions }: Change): ChangedFile[] {
  return files.filter((file) => !omissions.has(file));
}

/** A file whose header the change adds or removes is written by hand on one side, so it is reviewed. */
async function omitByHeader(
  file: ChangedFile,
  snapshot: Snapshot | undefined,
): Promise<Omission | undefined> {
  if (!snapshot) return undefined;
  if (file.status !== 'added' && !hasGeneratedHeader((await snapshot.old.text(file.oldPath)) ?? ''))
    return undefined;
  if (file.status !== 'deleted' && !hasGeneratedHeader((await snapshot.new.text(file.path)) ?? ''))
    return undefined;
  return GENERATED;
}

async function readGeneratedAttribute(
  trusted: Files,
  paths: string[],
): Promise<(path: string) => boolean | undefined> {
  const found = await Promise.all(
    foldersAbove(paths).map(async (folder) => {
      const bytes = await trusted.bytes(`${folder}.gitattributes`);
      return bytes ? [{ folder, text: decodeSaved(bytes).text }] : [];
    }),
  );
  return generatedAttribute(found.flat());
}
