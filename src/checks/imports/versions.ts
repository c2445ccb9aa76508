import { isBuiltin } from 'node:module';
import { type ChangedFile, isOnSide, linesOf, numberOn, type Side } from '../../change/changed-file.ts';
import { codebaseOf } from '../../context/codebase.ts';
import { languageOf } from '../../context/languages/table.ts';
import { spellingsOf } from '../../context/modules/node/source-files.ts';
import { folderOf, join } from '../../context/modules/paths.ts';
import type { Resolution } from '../../context/modules/scheme.ts';
import type { Import } from '../../context/outline.ts';
import { outlineOf } from '../../context/syntax/outline-of.ts';
import type { Tree } from '../../repo/tree.ts';

/** One side of a changed file. */
export interface Version {
  path: string;
  lines: string[];
  /** Nothing when the file cannot be parsed. */
  imports(): Promise<Import[] | undefined>;
  /** `isGuess`: it may lead to files that cannot be seen. */
  resolve(imported: Import): Promise<Resolution & { isGuess?: boolean }>;
}

export async function versionInTree(tree: Tree, path: string): Promise<Version> {
  const codebase = codebaseOf(tree);
  return {
    path,
    lines: ((await tree.text(path)) ?? '').split(/\r?\n/),
    imports: async () => (await codebase.outline(path))?.imports,
    resolve: (imported) => codebase.resolve(path, imported),
  };
}

/** Beyond this, a hunk header's line number is not believed. */
const MAX_LINES = 1_000_000;

/** As much as a diff shows: its lines at their numbers, with blank ones between. */
export function versionInDiff(file: ChangedFile, side: Side, knownPaths: ReadonlySet<string>): Version {
  const path = side === 'new' ? file.path : file.oldPath;
  const shown = linesOf(file).filter((line) => isOnSide(line, side) && numberOn(line, side) <= MAX_LINES);
  const texts = new Map(shown.map((line) => [numberOn(line, side), line.text]));
  const last = shown.at(-1);
  const lines = Array.from({ length: last ? numberOn(last, side) : 0 }, (_, at) => texts.get(at + 1) ?? '');
  return {
    path,
    lines,
    imports: async () => (await outlineOf(path, `${lines.join('\n')}\n`))?.imports,
    resolve: async ({ specifier }) => resolveByPath(path, specifier, knownPaths),
  };
}

function resolveByPath(
  from: string,
  specifier: string,
  knownPaths: ReadonlySet<string>,
): Resolution & { isGuess: boolean } {
  const isNode = languageOf(from)?.modules === 'node';
  if (!specifier.startsWith('.'))
    return { files: [], package: specifier, isGuess: !(isNode && isBuiltin(specifier)) };
  if (!isNode) return { files: [], isGuess: true };

  const target = join(folderOf(from), specifier);
  const spellings = spellingsOf(target);
  const known = spellings.find((path) => knownPaths.has(path));
  if (known) return { files: [known], isGuess: false };
  const likely = spellings.find((path) => languageOf(path) === languageOf(from));
  // `./cart` may as well be a folder, which a rule could treat in another way.
  return { files: [likely ?? target], isGuess: !/\.\w+$/.test(specifier) };
}
