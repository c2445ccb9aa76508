import type { Node } from 'web-tree-sitter';
import type { Name } from './references.ts';
import type { Source } from './source.ts';

/** One imported item, named by its whole path. */
export interface Path {
  node: Node;
  segments: string[];
  alias?: string;
  isWildcard?: boolean;
}

/** Flattens `a::{b as c, d::*}`, which the languages that have it spell alike but for the separator. */
export function flattenPaths(source: Source, tree: Node): Path[] {
  const paths: Path[] = [];
  const groups: string[][] = [];
  let path: Path | undefined;
  let isAlias = false;
  for (const node of tokensOf(source, tree)) {
    const { text } = node;
    if (text === '{') groups.push((path ? paths.pop()?.segments : groups.at(-1)) ?? []);
    if (text === '}') groups.pop();
    if (['{', '}', ','].includes(text)) path = undefined;
    else if (node.isNamed || text === '*') {
      if (!path) {
        path = { node, segments: [...(groups.at(-1) ?? [])] };
        paths.push(path);
      }
      if (isAlias) path.alias = text;
      else if (text === '*') path.isWildcard = true;
      else if (node.type !== 'self' || path.segments.length === 0) path.segments.push(text);
    }
    isAlias = !node.isNamed && text === 'as';
  }
  return paths;
}

function* tokensOf({ language, deadline }: Source, tree: Node): Generator<Node> {
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    deadline.check();
    if (language.comments.includes(node.type)) continue;
    if (node.childCount === 0 || language.identifiers.includes(node.type)) yield node;
    else for (const child of node.children.toReversed()) pending.push(child);
  }
}

/** The paths in ordinary code that begin with one of the language's roots. */
export function findRootedPaths({ language: { pathRoots, pathSeparator } }: Source, names: Name[]): Path[] {
  if (!pathRoots) return [];
  const paths: Path[] = [];
  let path: Path | undefined;
  for (const { node, text, accessor, qualifier } of names) {
    if (path && qualifier && accessor === pathSeparator) path.segments.push(text);
    else {
      path = pathRoots.includes(text) ? { node, segments: [text] } : undefined;
      if (path) paths.push(path);
    }
  }
  return paths.filter(({ segments }) => segments.length > 1);
}

/** Within an inline module, `self` and `super` count from that module. Resolvers count from the file. */
export function rebaseOnFile(segments: string[], modules: string[]): string[] {
  if (modules.length === 0) return segments;
  const [first, ...rest] = segments;
  if (first === 'self') return ['self', ...modules, ...rest];
  if (first !== 'super') return segments;
  return rebaseOnFile(rest[0] === 'super' ? rest : ['self', ...rest], modules.slice(0, -1));
}
