import type { Node } from 'web-tree-sitter';
import type { Definition } from '../outline.ts';
import { firstLine, lastLine, type Source } from './source.ts';

type Extent = Pick<Definition, 'docLine' | 'line' | 'signatureEndLine' | 'endLine'>;

export function measureExtent(source: Source, whole: Node, body: Node | undefined): Extent {
  const line = firstCodeLine(source, whole) ?? firstLine(whole);
  const endLine = Math.max(lastLine(whole), body ? lastLine(body) : 0);
  const signatureEndLine = body ? Math.max(line, headerEndLine(source, body)) : endLine;
  return { docLine: docLine(source, whole), line, signatureEndLine, endLine };
}

/** The node and its wrappers, innermost first. One that is shared, as in `let a, b`, belongs to neither. */
export function withWrappers({ language: { wrappers }, deadline }: Source, node: Node): Node[] {
  const layers = [node];
  let inner = node;
  for (
    let parent = wrappers && node.parent;
    parent && wrappers?.includes(parent.type);
    parent = parent.parent
  ) {
    deadline.check();
    const { typeId, id } = inner;
    if (parent.namedChildren.some((child) => child.typeId === typeId && child.id !== id)) break;
    layers.push(parent);
    inner = parent;
  }
  return layers;
}

function isPreamble({ language }: Source, { type }: Node): boolean {
  return language.comments.includes(type) || (language.annotations?.includes(type) ?? false);
}

function firstCodeLine(source: Source, node: Node): number | undefined {
  if (isPreamble(source, node)) return undefined;
  if (node.childCount === 0) return firstLine(node);
  for (const child of node.children) {
    const line = firstCodeLine(source, child);
    if (line) return line;
  }
  return undefined;
}

function headerEndLine({ language }: Source, body: Node): number {
  let last = body.previousSibling;
  while (last && language.comments.includes(last.type)) last = last.previousSibling;
  return last ? lastLine(last) : firstLine(body);
}

function docLine(source: Source, node: Node): number {
  let line = firstLine(node);
  for (let above = precedingNode(node); above && isPreamble(source, above); above = above.previousSibling) {
    source.deadline.check();
    const isComment = source.language.comments.includes(above.type);
    if ((isComment && lastLine(above) < line - 1) || !beginsLine(source, above)) break;
    line = firstLine(above);
  }
  return line;
}

/** In a body with no opening bracket, the comment on the first member lies outside the body. */
function precedingNode(node: Node): Node | null {
  return node.previousSibling ?? node.parent?.previousSibling ?? null;
}

function beginsLine({ text }: Source, { startIndex, startPosition }: Node): boolean {
  return text.slice(startIndex - startPosition.column, startIndex).trim() === '';
}
