import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { memoize } from '../src/memoize.ts';
import { compare } from './figures.mjs';
import { withModel } from './model.mjs';
import { timePeer } from './peer.mjs';
import { timeReview } from './processes.mjs';

/** Compares one figure of our runs with the same figure of the peer's. */
export async function compareOnRealCases(bench, figureOf, target) {
  if (!bench.cases || !bench.clones) return { skipped: 'needs `--cases` and `--clones`' };
  const { ours, peers } = await runCases(bench);
  const { text, isMet } = compare(figureOf(ours), bench.peer && figureOf(peers), target);
  return { text: `${text} (${ours.length} pull requests)`, isMet };
}

const runCases = memoize(async (bench) => {
  const ours = [];
  const peers = [];
  for (const { id, base } of JSON.parse(readFileSync(bench.cases, 'utf8'))) {
    const cwd = resolve(bench.clones, id);
    if (!existsSync(cwd)) throw new Error(`--clones: ${cwd} is missing. Check out the case's head there.`);
    await withModel(async (model) => {
      const { ms } = await timeReview(bench, model, { cwd, base });
      ours.push({ ms, usages: model.requests.map(({ usage }) => usage) });
    });
    if (bench.peer) peers.push(await timePeer(bench, { cwd, base }));
  }
  return { ours, peers };
});
