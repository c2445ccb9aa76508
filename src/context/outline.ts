/** What a parser knows about one file. Lines count from 1, and ranges include both ends. */
export interface Outline {
  /** The name of its entry in the table of languages. */
  language: string;
  /** The package or namespace that the file declares. */
  package?: string;
  definitions: Definition[];
  imports: Import[];
  references: Reference[];
}

export interface Definition {
  name: string;
  kind: 'function' | 'class' | 'type' | 'value';
  /** The class, receiver or implemented type that it belongs to. */
  owner?: string;
  /** Where its comment, decorators or annotations begin. */
  docLine: number;
  line: number;
  /** The last line of its header. For a definition with no body, `endLine`. */
  signatureEndLine: number;
  endLine: number;
  isDefaultExport: boolean;
}

export interface Import {
  /** As written, without quotes: `./cart.js`, `..models`, `crate::db`, `com.acme.Cart`. */
  specifier: string;
  line: number;
  endLine: number;
  /** `imported` is `default` for a default import, and `*` when `local` stands for the whole module. */
  names: { imported: string; local: string }[];
  /** Brings in every name unqualified, as `#include` and `from a import *` do. */
  isWildcard: boolean;
  isReexport: boolean;
  /** Gone at run time. */
  isTypeOnly: boolean;
  /** Runs when called, not when the file loads: `import()`, or an import inside a function. */
  isDeferred: boolean;
}

/** A use of a name in code, never in a comment or a string. */
export interface Reference {
  name: string;
  /** What stands directly before the `.`, `::` or `->`. Empty when that is an expression and not a name. */
  qualifier?: string;
  line: number;
  isCall: boolean;
}
