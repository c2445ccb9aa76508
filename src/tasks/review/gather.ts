import { generatedAttribute } from '../../change/attributes.ts';
import { type ChangedFile, touchedPaths } from '../../change/changed-file.ts';
import { foldersAbove } from '../../change/folders.ts';
import {
  GENERATED,
  hasGeneratedHeader,
  type Omission,
  omitByContent,
  omitByPath,
} from '../../change/omissions.ts';
import { loadRules, type RuleSet } from '../../context/rules/load.ts';
import type { Snapshot, Subject } from '../../hosts/host.ts';
import type { Files } from '../../repo/files.ts';
import { decodeSaved } from '../../text/decode.ts';
import type { Run } from '../run.ts';

export interface Change {
  files: ChangedFile[];
  /** The files that the model is not to read. */
  omissions: ReadonlyMap<ChangedFile, Omission>;
  /** The team's rules that apply to any of the files. */
  rules: RuleSet[];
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
    await Promise.all(
      listed.map(async (file) => {
        const mayBeGenerated = markedGenerated(file.path) === undefined;
        const omission =
          omit(file) ?? (mayBeGenerated ? await omitByHeader(file, subject.snapshot) : undefined);
        if (omission) omissions.set(file, omission);
      }),
    );
    return listed.filter((file) => !omissions.has(file));
  });
  for (const file of files) {
    const omission = omissions.get(file) ?? omitByContent(file);
    if (omission) omissions.set(file, omission);
  }
  const paths = files.map(({ path }) => path);
  return { files, omissions, rules: await loadRules(subject.trusted, settings.configDir, paths, log) };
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
