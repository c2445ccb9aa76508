import { join } from '../paths.ts';

const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts', '.json', '.vue'];
const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
  '.jsx': ['.tsx', '.jsx'],
  '.mjs': ['.mts', '.mjs', '.d.mts'],
  '.cjs': ['.cts', '.cjs', '.d.cts'],
};
const BUILD_FOLDER = /^(dist|build|lib|out|esm|cjs)\/((esm|cjs|es|types|src)\/)?/;

/** The files that an import of `path` may mean, in TypeScript's order. */
export function spellingsOf(path: string): string[] {
  const ending = /\.\w+$/.exec(path)?.[0] ?? '';
  const stem = path.slice(0, path.length - ending.length);
  return [
    ...(SOURCES[ending]?.map((source) => stem + source) ?? [path]),
    ...ENDINGS.map((added) => path + added),
    ...ENDINGS.map((added) => join(path, `index${added}`)),
  ];
}

/** A manifest names built files, which are rarely committed: their sources come first. */
export function sourcesOf(folder: string, target: string): string[] {
  const path = join(target);
  const stem = path.replace(BUILD_FOLDER, '').replace(/(\.d)?\.[cm]?[jt]s$/, '');
  const guesses = BUILD_FOLDER.test(path) ? [`src/${stem}`, path, stem] : [path, `src/${stem}`];
  return guesses.flatMap((guess) => spellingsOf(join(folder, guess)));
}
