import { posix } from 'node:path';
import { isTest } from '../../change/path-kinds.ts';
import { searchTree } from '../../repo/search.ts';
import { type Contract, moduleName } from './contracts.ts';
import type { Sources } from './sources.ts';

/** Files whose text has a contract's name. Whether they mean the same thing is not yet known. */
export interface Mentions {
  contract: Contract;
  /** The likeliest first. */
  paths: string[];
  truncated: boolean;
}

const MAX_MATCHES = 3000;
/** Extensions whose files call each other. */
const FAMILIES = [
  '.ts .tsx .mts .cts .js .jsx .mjs .cjs',
  '.c .h .cc .cpp .cxx .hh .hpp .hxx',
  '.java .kt',
  '.py .pyi',
  '.sh .bash',
].map((family) => family.split(' '));

/** One search serves all contracts, and there is none when all are private. */
export async function searchMentions(contracts: readonly Contract[], sources: Sources): Promise<Mentions[]> {
  const searched = contracts.filter(({ isPrivate }) => !isPrivate);
  const { matches, truncated } =
    searched.length === 0
      ? { matches: [], truncated: false }
      : await searchTree(sources.repository, sources.head.tree, {
          terms: [...new Set(searched.flatMap(termsOf))],
          globs: [...new Set(searched.flatMap(globsOf))],
          wholeWord: true,
          accept: sources.mayShow,
          limit: MAX_MATCHES,
        });
  return contracts.map((contract) => {
    if (contract.isPrivate) return { contract, paths: [contract.path], truncated: false };
    const patterns = termsOf(contract).map(wordPattern);
    const extensions = familyOf(contract.path);
    const paths = matches
      .filter(({ text }) => patterns.some((each) => each.test(text)))
      .map(({ path }) => path);
    const usable = [...new Set(paths)].filter((path) => extensions.includes(posix.extname(path)));
    return { contract, paths: nearestFirst(usable, contract.path), truncated };
  });
}

export function wordPattern(word: string): RegExp {
  return new RegExp(`(?<!\\w)${word.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(?!\\w)`);
}

export function familyOf(path: string): string[] {
  const extension = posix.extname(path);
  return FAMILIES.find((family) => family.includes(extension)) ?? [extension];
}

function termsOf({ name, path, isDefaultExport }: Contract): string[] {
  return isDefaultExport ? [name, moduleName(path)] : [name];
}

function globsOf({ kind, name, path }: Contract): string[] {
  const { dir, base, ext } = posix.parse(path);
  // Go keeps a lower-case name inside its folder, and imports folders, never files.
  const isInPackage = ext === '.go' && (kind === 'file' || /^[a-z_]/.test(name));
  if (isInPackage && /^[\w./-]+$/.test(dir)) return [`${dir}/*.go`];
  return ext ? familyOf(path).map((extension) => `**/*${extension}`) : [`**/${base}`];
}

function nearestFirst(paths: readonly string[], origin: string): string[] {
  const folders = origin.split('/').slice(0, -1);
  const score = (path: string): number => {
    const parts = path.split('/');
    const shared = folders.findIndex((folder, depth) => folder !== parts[depth]);
    return (shared < 0 ? folders.length : shared) - (isTest(path) ? folders.length + 1 : 0);
  };
  return paths.toSorted((a, b) => score(b) - score(a));
}
