import { readFile } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { brotliDecompressSync } from 'node:zlib';
import { Language as Grammar, Parser, Query } from 'web-tree-sitter';
import { memoize } from '../../memoize.ts';
import type { Language } from '../languages/language.ts';

/** Defined by the build, which puts the grammars beside the bundle. */
declare const BUNDLED_GRAMMARS: string | undefined;

const FOLDER = typeof BUNDLED_GRAMMARS === 'string' ? BUNDLED_GRAMMARS : '../../../grammars/';

let runtime: Promise<void> | undefined;

interface Reader {
  grammar: Grammar;
  /** The compiled patterns that can match in a text. */
  queriesFor: (text: string) => Query[];
}

export const loadGrammar = memoize(async (language: Language): Promise<Reader> => {
  runtime ??= startRuntime();
  const [compressed] = await Promise.all([
    readFile(new URL(`${FOLDER}${language.grammar}.wasm.br`, import.meta.url)),
    runtime,
  ]);
  const grammar = await Grammar.load(brotliDecompressSync(compressed));
  const compile = memoize((patterns: string) => new Query(grammar, patterns));
  const { query, occasional } = language;
  return {
    grammar,
    queriesFor: (text) => (occasional?.when.test(text) ? [query, occasional.query] : [query]).map(compile),
  };
});

function startRuntime(): Promise<void> {
  // Optimising a grammar's huge lexer costs Node 24 seconds and hundreds of megabytes, and gains less.
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
  return Parser.init();
}
