import { contains, type LineRange } from '../listing.ts';
import type { Definition, Outline, Reference } from '../outline.ts';
import { type Edit, touchedDefinitions } from './edit.ts';
import { type Excerpt, enclosing, headerOf, lengthOf, takeTurns, uniqueBy } from './excerpt.ts';
import type { Sources } from './sources.ts';

export interface Use {
  from: string;
  reference: Reference;
}

export interface Found {
  path: string;
  definition: Definition;
}

/** Each look-up may parse a file or two. */
const MAX_LOOKUPS = 120;
/** A name with more definitions than this is too vague to follow. */
const MAX_MEANINGS = 3;
const SHORT_BODY = { function: 20, class: 15, type: 25, value: 10 };
const MAX_DOC_LINES = 10;

/** What the added lines use, calls first. */
export function usesInChange({ file, outline, added }: Edit): Use[] {
  const lines = new Set(added.map((row) => row.newLine));
  return usesIn(file.path, outline, (line) => lines.has(line));
}

/** What the rest of each changed function uses, within sight of a change. */
export function usesAround(edit: Edit, distance: number): Use[] {
  const functions = touchedDefinitions(edit).filter(({ kind }) => kind === 'function');
  const isNear = (line: number): boolean =>
    edit.spots.some((spot) => spot.line - distance <= line && line <= spot.endLine + distance);
  return usesIn(edit.file.path, edit.outline, (line) =>
    functions.some((each) => contains(headerOf(each), line) || (contains(each, line) && isNear(line))),
  );
}

/** The types that a function takes and returns. */
export async function usesInSignature({ path, definition }: Found, sources: Sources): Promise<Use[]> {
  if (definition.kind !== 'function') return [];
  const uses = usesIn(path, await sources.head.outline(path), (line) => contains(headerOf(definition), line));
  return uses.filter(({ reference }) => !reference.isCall && reference.name !== definition.owner);
}

/** Looks up the lists in turns, so that each gets its share of the look-ups. */
export async function lookUp(
  lists: readonly Use[][],
  sources: Sources,
  most = MAX_LOOKUPS,
): Promise<Found[]> {
  const found = await Promise.all(
    takeTurns(lists)
      .slice(0, most)
      .map(({ from, reference }) => sources.head.findDefinitions(from, reference)),
  );
  return uniqueBy(
    found.filter((meanings) => meanings.length <= MAX_MEANINGS).flat(),
    ({ path, definition }) => `${path}:${definition.line}:${definition.name}`,
  ).filter(({ path }) => sources.mayShow(path));
}

/** The declaration with its comment, under the header of its class; the body only when short. */
export async function declarationOf({ path, definition }: Found, sources: Sources): Promise<Excerpt> {
  const { name, kind, line, endLine } = definition;
  const owners = enclosing(await sources.head.outline(path), line).filter((each) => each.line < line);
  const isShort = lengthOf(definition) <= SHORT_BODY[kind];
  // The fields of a type are its declaration, so a long one is cut and not dropped.
  const opening = kind === 'type' ? { line, endLine: line + SHORT_BODY.type - 1 } : headerOf(definition);
  return {
    path,
    why: `defines ${name}`,
    ranges: [...owners.map(headerOf), ...docOf(definition), isShort ? { line, endLine } : opening],
  };
}

/** Of a long comment, the start, which sums it up, and the end, which has the result and the annotations. */
function docOf({ docLine, line }: Definition): LineRange[] {
  const half = MAX_DOC_LINES / 2;
  if (line - docLine <= MAX_DOC_LINES) return [{ line: docLine, endLine: line }];
  return [
    { line: docLine, endLine: docLine + half - 1 },
    { line: line - half, endLine: line },
  ];
}

function usesIn(from: string, outline: Outline | undefined, isWanted: (line: number) => boolean): Use[] {
  const references = (outline?.references ?? [])
    .filter(({ line }) => isWanted(line) && !outline?.imports.some((each) => contains(each, line)))
    .sort((a, b) => Number(b.isCall) - Number(a.isCall));
  return uniqueBy(references, ({ qualifier, name }) => `${qualifier}.${name}`).map((reference) => ({
    from,
    reference,
  }));
}
