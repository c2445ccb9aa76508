import type { ChangedFile } from '../change/changed-file.ts';
import { isTest, type PathTest } from '../change/path-kinds.ts';
import type { Piece } from '../change/piece.ts';
import type { Snapshot } from '../hosts/host.ts';
import { listHunks } from './listing.ts';
import type { Located } from './modules/exports.ts';
import { findCallers } from './select/callers.ts';
import { alteredFunctions, brokenContracts } from './select/contracts.ts';
import { declarationOf, lookUp, usesAround, usesInChange, usesInSignature } from './select/definitions.ts';
import { changesOnlyComments, type Edit, readEdits } from './select/edit.ts';
import { type Excerpt, takeTurns } from './select/excerpt.ts';
import { searchMentions } from './select/mentions.ts';
import { type RelatedFile, Selection } from './select/selection.ts';
import { openSources, type Sources } from './select/sources.ts';
import { FAR, NEAR, smallFile, surroundings, usedImports } from './select/surroundings.ts';
import { relatedTests } from './select/tests.ts';

export interface ShownChange {
  changed: { file: ChangedFile; listing: string }[];
  related: RelatedFile[];
}

export interface ShowOptions {
  /** Tokens for everything beyond the bare hunks. With 0, nothing is read or parsed. */
  budget: number;
  /** False for excluded, lock and generated files. */
  mayShow: PathTest;
}

const FIRST_CALLERS = 3;
const LATER_LOOKUPS = 20;

/** The hunks of each piece, and as much of the code around and behind them as the budget allows. */
export async function showChange(
  pieces: readonly Piece[],
  snapshot: Snapshot | undefined,
  { budget, mayShow }: ShowOptions,
): Promise<ShownChange> {
  let selection: Selection | undefined;
  if (snapshot && budget > 0) {
    const sources = openSources(snapshot, mayShow);
    const edits = await readEdits(pieces, sources);
    selection = new Selection(edits, sources, budget);
    for await (const { excerpts, share } of rankContext(edits, sources)) {
      await selection.offer(excerpts, share);
      if (selection.isSpent) break;
    }
  }
  return {
    changed: pieces.map(({ file, hunks }) => ({
      file,
      listing: selection?.listChanged(file.path) ?? listHunks(hunks),
    })),
    related: selection?.listRelated() ?? [],
  };
}

/**
 * Context from the most useful to the least, each rank found only when the budget reaches it. A rank with a
 * `share` may take only that much of what is left, so that it cannot crowd out the next, and gets a second turn.
 */
async function* rankContext(
  edits: readonly Edit[],
  sources: Sources,
): AsyncGenerator<{ excerpts: Excerpt[]; share?: number }> {
  const code = edits.filter((edit) => !isTest(edit.file.path) && !changesOnlyComments(edit));
  const others = edits.filter((edit) => !code.includes(edit));
  const declare = (found: Located[]): Promise<Excerpt[]> =>
    Promise.all(found.map((each) => declarationOf(each, sources)));

  const near = takeTurns(
    [...code, ...others].map((edit) => [...surroundings(edit, NEAR), ...usedImports(edit)]),
  );
  yield { excerpts: near, share: 0.6 };

  const contracts = await brokenContracts(edits, sources);
  const [callers, used] = await Promise.all([
    searchMentions(contracts, sources).then((mentions) => findCallers(mentions, edits, sources)),
    lookUp(code.map(usesInChange), sources),
  ]);
  const declarations = await declare(used);
  yield { excerpts: takeTurns(callers.map((each) => each.slice(0, FIRST_CALLERS))), share: 0.4 };
  yield { excerpts: declarations, share: 0.7 };
  yield { excerpts: near };
  yield { excerpts: takeTurns(code.map((edit) => surroundings(edit, FAR))), share: 0.6 };
  yield {
    excerpts: takeTurns(await Promise.all(code.map((edit) => relatedTests(edit, sources)))),
    share: 0.4,
  };
  yield { excerpts: [...takeTurns(callers), ...declarations, ...code.flatMap(smallFile)] };

  // A changed body seldom breaks a caller, so only its own file is looked through.
  const altered = code
    .flatMap(alteredFunctions)
    .map((contract) => ({ contract, paths: [contract.path], truncated: false }));
  yield { excerpts: (await findCallers(altered, edits, sources)).flatMap((each) => each.slice(0, 2)) };

  const nearby = [...code.map((edit) => usesAround(edit, NEAR.window)), ...others.map(usesInChange)];
  yield { excerpts: await declare(await lookUp(nearby, sources, LATER_LOOKUPS)) };

  const signatures = await Promise.all(used.map((found) => usesInSignature(found, sources)));
  const types = await lookUp(signatures, sources, LATER_LOOKUPS);
  yield {
    excerpts: await declare(types.filter(({ definition }) => ['type', 'class'].includes(definition.kind))),
  };
}
