import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

export const GRAMMARS_FOLDER = 'grammars/';

/** The parser's runtime, its grammars and their notices, as names in the bundle with their bytes. */
export async function readGrammarFiles(root) {
  const vendored = await readdir(join(root, GRAMMARS_FOLDER));
  const sources = [
    ['web-tree-sitter.wasm', 'node_modules/web-tree-sitter/web-tree-sitter.wasm'],
    ...vendored.map((name) => [GRAMMARS_FOLDER + name, GRAMMARS_FOLDER + name]),
  ];
  return Promise.all(sources.map(async ([name, path]) => [name, await readFile(join(root, path))]));
}
