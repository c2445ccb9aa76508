import type { Definition, Import, Outline } from '../outline.ts';
import type { Resolution, Scheme, Use } from './scheme.ts';

export interface Located {
  path: string;
  definition: Definition;
}

interface Sources {
  text(path: string): Promise<string>;
  outline(path: string): Promise<Outline | undefined>;
  resolve(from: string, imported: Import): Promise<Resolution>;
  siblings(path: string): Promise<string[]>;
}

/** What a name stands for: definitions, or the files of a whole module. */
interface Meaning {
  found: Located[];
  module: string[];
}

const NOTHING: Meaning = { found: [], module: [] };
const RECEIVERS = new Set(['this', '$this', 'self', 'Self', 'cls', 'static']);
const MAX_HOPS = 8;
const MAX_FILES_READ = 600;
const MAX_FILES_PARSED = 60;
const MAX_GUESSES = 2;

/** One search for the definition of a name used in `from`, with its own allowance of files. */
export class DefinitionSearch {
  readonly #sources: Sources;
  readonly #scheme: Scheme;
  readonly #from: string;
  readonly #outline: Outline;
  readonly #read = new Set<string>();
  readonly #parsed = new Set<string>();

  constructor(sources: Sources, scheme: Scheme, from: { path: string; outline: Outline }) {
    this.#sources = sources;
    this.#scheme = scheme;
    this.#from = from.path;
    this.#outline = from.outline;
  }

  async find({ name, qualifier }: Use): Promise<Located[]> {
    if (qualifier === undefined) return this.#findBare(name);
    if (RECEIVERS.has(qualifier)) {
      const own = select(this.#from, this.#outline, (it) => it.name === name && it.owner !== undefined);
      return own.length > 0 ? own : this.#guessMember(name);
    }
    const holder = qualifier === '' ? undefined : await this.#lookUp(qualifier);
    const members = holder ? await this.#findInside(holder, name) : [];
    if (members.length > 0) return members;
    const located = await this.#findByConvention({ name, qualifier });
    if (located.length > 0) return located;
    // A module, or an import from outside the repository, has no members among our classes.
    return holder?.found.length === 0 ? [] : this.#guessMember(name);
  }

  async #findBare(name: string): Promise<Located[]> {
    const { hasImplicitReceiver } = this.#scheme;
    const own = select(this.#from, this.#outline, (it) => it.name === name);
    if (hasImplicitReceiver && own.length > 0) return own;
    const meaning = await this.#lookUp(name);
    // `const Cart = require('./cart')` binds the module, which may be the class itself.
    if (meaning?.module.length) return (await this.#exported(meaning.module, 'default')).found;
    return meaning?.found ?? (hasImplicitReceiver ? this.#guessMember(name) : []);
  }

  /** `undefined` when nothing in sight declares the name, as with a local variable. */
  async #lookUp(name: string): Promise<Meaning | undefined> {
    const bound = await this.#followBinding(this.#from, this.#outline, name, new Set(), 0);
    if (bound) return bound;
    const own = select(this.#from, this.#outline, (it) => it.name === name && this.#isReachable(it));
    if (own.length > 0) return { found: own, module: [] };

    const wildcards = this.#outline.imports.filter((it) => it.isWildcard);
    for (const list of [
      () => this.#sources.siblings(this.#from),
      () => this.#filesOf(this.#from, wildcards),
      async () => (await this.#scheme.locate?.(this.#from, { name })) ?? [],
    ]) {
      const meaning = await this.#exported(await list(), name);
      if (!isEmpty(meaning)) return meaning;
    }
    return undefined;
  }

  async #findInside({ found, module }: Meaning, name: string): Promise<Located[]> {
    if (module.length > 0) return (await this.#exported(module, name)).found;
    const owners = new Set(found.map(({ definition }) => definition.name));
    const paths = found.map(({ path }) => path);
    return this.#selectIn(paths, name, ({ owner }) => owner !== undefined && owners.has(owner));
  }

  async #findByConvention(use: Use): Promise<Located[]> {
    return (await this.#exported((await this.#scheme.locate?.(this.#from, use)) ?? [], use.name)).found;
  }

  /** The type of the value is unknown, so a name that many classes have says nothing. */
  async #guessMember(name: string): Promise<Located[]> {
    const { imports } = this.#outline;
    const paths = [
      this.#from,
      ...(await this.#filesOf(this.#from, imports)),
      ...(await this.#sources.siblings(this.#from)),
    ];
    for (const { local } of imports.flatMap((it) => it.names).filter((it) => /^[A-Z]/.test(it.local))) {
      paths.push(...(await this.#homesOf(local)));
    }
    const members = await this.#selectIn(paths, name, ({ owner }) => owner !== undefined);
    const classes = new Set(members.map(({ path, definition }) => `${path}\0${definition.owner}`));
    return classes.size <= MAX_GUESSES && !this.#isSpent() ? members : [];
  }

  /** Where an imported class really is, behind any re-exports. Each has an allowance of its own. */
  async #homesOf(local: string): Promise<string[]> {
    const search = new DefinitionSearch(this.#sources, this.#scheme, {
      path: this.#from,
      outline: this.#outline,
    });
    return ((await search.#lookUp(local))?.found ?? []).map(({ path }) => path);
  }

  /** What `name` means to a file that imports it from `paths`. */
  async #exported(paths: string[], name: string, seen = new Set<string>(), hops = 0): Promise<Meaning> {
    const meanings: Meaning[] = [];
    for (const path of hops > MAX_HOPS ? [] : paths) {
      const key = `${path}\0${name}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const outline = await this.#open(path, name, this.#scheme.forwarding);
      if (outline) meanings.push(await this.#exportedBy(path, outline, name, seen, hops));
    }
    return { found: meanings.flatMap((it) => it.found), module: meanings.flatMap((it) => it.module) };
  }

  async #exportedBy(
    path: string,
    outline: Outline,
    name: string,
    seen: Set<string>,
    hops: number,
  ): Promise<Meaning> {
    const bound = await this.#followBinding(path, outline, name, seen, hops + 1);
    if (bound && !isEmpty(bound)) return bound;
    const found = select(path, outline, (it) =>
      name === 'default' ? it.isDefaultExport : it.name === name && this.#isReachable(it),
    );
    if (found.length > 0 || !this.#scheme.forwarding) return { found, module: [] };
    const wildcards = outline.imports.filter(
      (it) => it.isWildcard && (it.isReexport || this.#scheme.forwardsImports),
    );
    return this.#exported(await this.#filesOf(path, wildcards), name, seen, hops + 1);
  }

  /** Follows the import that binds `local` in a file. `undefined` when none does. */
  async #followBinding(
    path: string,
    outline: Outline,
    local: string,
    seen: Set<string>,
    hops: number,
  ): Promise<Meaning | undefined> {
    let meaning: Meaning | undefined;
    for (const statement of outline.imports) {
      const binding = statement.names.find((it) => it.local === local);
      if (!binding) continue;
      if (hops > 0 && !statement.isReexport && !this.#scheme.forwarding) continue;
      const { files } = await this.#sources.resolve(path, { ...statement, names: [binding] });
      meaning = await this.#meaningIn(files, binding.imported, seen, hops);
      if (!isEmpty(meaning)) break;
    }
    return meaning;
  }

  async #meaningIn(files: string[], imported: string, seen: Set<string>, hops: number): Promise<Meaning> {
    if (imported === '*') return { found: [], module: files };
    const meaning = await this.#exported(files, imported, seen, hops);
    if (!isEmpty(meaning)) return meaning;
    // A static import names a member; Python and Rust import a submodule as they do any other name.
    const found = this.#scheme.hasImplicitReceiver ? await this.#selectIn(files, imported, () => true) : [];
    return found.length > 0 ? { found, module: [] } : { ...NOTHING, module: files };
  }

  async #selectIn(paths: string[], name: string, accepts: (it: Definition) => boolean): Promise<Located[]> {
    const found: Located[] = [];
    for (const path of new Set(paths)) {
      const outline = await this.#open(path, name);
      if (outline) found.push(...select(path, outline, (it) => it.name === name && accepts(it)));
    }
    return found;
  }

  async #filesOf(path: string, imports: Import[]): Promise<string[]> {
    const resolutions = await Promise.all(imports.map((it) => this.#sources.resolve(path, it)));
    return resolutions.flatMap(({ files }) => files);
  }

  /** Parses a file only when its text shows that it can matter. */
  async #open(path: string, name: string, forwarding?: RegExp): Promise<Outline | undefined> {
    if (this.#isSpent()) return undefined;
    this.#read.add(path);
    const text = await this.#sources.text(path);
    if (name !== 'default' && !hasWord(text, name) && !forwarding?.test(text)) return undefined;
    this.#parsed.add(path);
    return this.#sources.outline(path);
  }

  #isSpent(): boolean {
    return this.#read.size >= MAX_FILES_READ || this.#parsed.size >= MAX_FILES_PARSED;
  }

  /** A member needs its owner in front, but a nested type is also known by its own name. */
  #isReachable({ owner, kind }: Definition): boolean {
    return owner === undefined || kind === 'class';
  }
}

function select(path: string, outline: Outline, accepts: (it: Definition) => boolean): Located[] {
  return outline.definitions.filter(accepts).map((definition) => ({ path, definition }));
}

function isEmpty({ found, module }: Meaning): boolean {
  return found.length === 0 && module.length === 0;
}

function hasWord(text: string, word: string): boolean {
  return new RegExp(`(?<!\\w)${word.replace(/\W/g, '\\$&')}(?!\\w)`).test(text);
}
