import { contains, type LineRange } from '../listing.ts';
import type { Definition, Outline } from '../outline.ts';

/** Lines of the head that are worth showing: all of them or none. */
export interface Excerpt {
  path: string;
  ranges: LineRange[];
  /** For the heading of a file that is not part of the change. */
  why?: string;
}

const MAX_HEADER_LINES = 20;

export function lengthOf({ line, endLine }: LineRange): number {
  return endLine - line + 1;
}

export function overlaps(a: LineRange, b: LineRange): boolean {
  return a.line <= b.endLine && b.line <= a.endLine;
}

export function lineAt(line: number): LineRange {
  return { line, endLine: line };
}

export function widen({ line, endLine }: LineRange, by: number, within?: LineRange): LineRange {
  return {
    line: Math.max(line - by, within?.line ?? 1),
    endLine: Math.min(endLine + by, within?.endLine ?? Number.POSITIVE_INFINITY),
  };
}

export function headerOf({ line, signatureEndLine }: Definition): LineRange {
  return { line, endLine: Math.min(signatureEndLine, line + MAX_HEADER_LINES - 1) };
}

export function extentOf({ docLine, endLine }: Definition): LineRange {
  return { line: docLine, endLine };
}

/** The definitions around a line, the outermost first. */
export function enclosing(outline: Outline | undefined, line: number): Definition[] {
  return (outline?.definitions ?? [])
    .filter((definition) => contains(extentOf(definition), line))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
}

/** The first of each list, then the second of each, so that no list starves the others. */
export function takeTurns<Item>(lists: readonly (readonly Item[])[]): Item[] {
  return lists
    .flatMap((list) => list.map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}

export function uniqueBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const firsts = new Map<string, Item>();
  for (const item of items) if (!firsts.has(keyOf(item))) firsts.set(keyOf(item), item);
  return [...firsts.values()];
}
