/** All that is particular to a language. To add one, describe it, vendor its grammar and list it in the table. */
export interface Language {
  name: string;
  /** In lower case, with the dot. */
  extensions: string[];
  /** Names a file in `grammars/`. */
  grammar: string;
  /** The scheme by which its imports name files. */
  modules: 'node' | 'python' | 'go' | 'jvm' | 'rust' | 'csharp' | 'ruby' | 'php' | 'c' | 'dart';
  /** The node types of names. */
  identifiers: string[];
  /** The node types of keywords that can qualify a name, such as `this`. */
  receivers?: string[];
  /** What stands between a qualifier and a name, longest first. */
  accessors: string[];
  comments: string[];
  /** The node types of decorators and attributes. */
  annotations?: string[];
  /** The node types that belong to the definition that they surround, such as `export`. */
  wrappers?: string[];
  /** The node types of bodies that the grammar does not put in a `body` field. */
  bodies?: string[];
  /** Joins the segments of `@paths`. */
  pathSeparator?: string;
  /** A path that begins with one of these is an import wherever it stands. */
  pathRoots?: string[];
  /** Finds, in a specifier, the name that the code calls a module by when it has no alias. */
  moduleName?: RegExp;
  /**
   * Tree-sitter patterns. Where several define the same name, the first wins. Do not nest one
   * alternation in another: that compiles slowly and loses matches.
   *
   * Definitions: `@function`, `@class`, `@type` or `@value`, with `@name` and perhaps `@owner` and `@body`.
   * `@extension` gives its `@owner` to what it holds. `@default` is the name of the default export.
   *
   * Imports: `@import` with `@source`, and for each binding `@imported`, `@local` or both. The patterns that
   * share a source add up. `#set!` takes `imported`, `prefix`, `relative`, `wildcard`, `reexport` and
   * `deferred`. In place of a source, `@paths` holds paths with groups, aliases and stars.
   *
   * Regions: `@callable` runs only when called, `@block` has its own variables, `@erased` is gone at run
   * time, and `@module` is a module within the file, called `@name`.
   *
   * Others: `@package`, and `@call` for a name that is called without parentheses.
   */
  query: string;
  /** Further patterns, slow to compile, that can match only in a text that `when` matches. */
  occasional?: { when: RegExp; query: string };
}
