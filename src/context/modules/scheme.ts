import type { Import, Reference } from '../outline.ts';

export type Use = Pick<Reference, 'name' | 'qualifier'>;

/** An external import has only `package`, a workspace package has both, and a broken import has neither. */
export interface Resolution {
  files: string[];
  package?: string;
}

/** How one family of languages finds its files. */
export interface Scheme {
  resolve(from: string, imported: Pick<Import, 'specifier' | 'names' | 'isWildcard'>): Promise<Resolution>;
  /** The files whose names `path` sees without an import. */
  siblings?(path: string): Promise<string[]>;
  /** Where convention alone puts a name, as Rails does a constant. */
  locate?(from: string, use: Use): Promise<string[]>;
  /** Matches a file that may pass on names which it never spells, as `export *` does. */
  forwarding?: RegExp;
  /** A wildcard import passes its names on, though it is no re-export. */
  forwardsImports?: boolean;
  /** A method of the enclosing class can be called with no `this`. */
  hasImplicitReceiver?: boolean;
}
