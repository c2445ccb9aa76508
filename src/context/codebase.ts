import { memoize } from '../memoize.ts';
import type { Tree } from '../repo/tree.ts';
import { languageOf } from './languages/table.ts';
import { DefinitionSearch } from './modules/definition-search.ts';
import type { Located } from './modules/exports.ts';
import { Layout } from './modules/layout.ts';
import type { Resolution, Scheme, Use } from './modules/scheme.ts';
import { SCHEMES } from './modules/schemes.ts';
import type { Import, Outline } from './outline.ts';
import { outlineOf } from './syntax/outline-of.ts';

/** How the files of one commit refer to each other. Nothing is indexed: each answer is worked out once, on demand. */
export class Codebase {
  readonly tree: Tree;
  readonly #layout: Layout;
  readonly #scheme = memoize((modules: string) => SCHEMES[modules]?.(this.#layout));
  readonly #resolutions = new Map<string, Promise<Resolution>>();
  readonly #definitions = new Map<string, Promise<Located[]>>();

  constructor(tree: Tree) {
    this.tree = tree;
    this.#layout = new Layout(tree);
  }

  readonly outline = memoize(async (path: string): Promise<Outline | undefined> => {
    const text = languageOf(path) && (await this.tree.text(path));
    return text === undefined ? undefined : outlineOf(path, text);
  });

  /** The files whose names `path` sees without an import. */
  readonly siblings = memoize(async (path: string): Promise<string[]> => {
    const files = await this.#schemeOf(path)?.siblings?.(path);
    return [...new Set(files)].filter((file) => file !== path);
  });

  /** The files that an import names, or the package when it leads outside. */
  resolve(from: string, imported: Import): Promise<Resolution> {
    const key = [from, imported.specifier, imported.isWildcard, imported.names.map((it) => it.imported)];
    return remember(
      this.#resolutions,
      key,
      async () => (await this.#schemeOf(from)?.resolve(from, imported)) ?? { files: [] },
    );
  }

  /** Where a name used in `from` is defined. Nothing when it is external, local or too uncertain. */
  findDefinitions(from: string, use: Use): Promise<Located[]> {
    const key = [from, use.name, use.qualifier];
    return remember(this.#definitions, key, async () => (await this.#search(from))?.find(use) ?? []);
  }

  readonly #search = memoize(async (path: string): Promise<DefinitionSearch | undefined> => {
    const scheme = this.#schemeOf(path);
    const outline = await this.outline(path);
    if (!scheme || !outline) return undefined;
    const sources = {
      scheme,
      text: this.#layout.text,
      outline: this.outline,
      siblings: this.siblings,
      resolve: this.resolve.bind(this),
    };
    return new DefinitionSearch(sources, { path, outline });
  });

  #schemeOf(path: string): Scheme | undefined {
    const language = languageOf(path);
    return language && this.#scheme(language.modules);
  }
}

const codebases = new WeakMap<Tree, Codebase>();

/** Checks and context share one, so that a file is parsed once. */
export function codebaseOf(tree: Tree): Codebase {
  const codebase = codebases.get(tree) ?? new Codebase(tree);
  codebases.set(tree, codebase);
  return codebase;
}

function remember<Value>(known: Map<string, Value>, parts: unknown[], compute: () => Value): Value {
  const key = JSON.stringify(parts);
  const value = known.get(key) ?? compute();
  known.set(key, value);
  return value;
}
