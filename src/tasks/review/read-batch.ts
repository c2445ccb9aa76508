import { halve } from '../../change/batches.ts';
import type { Piece } from '../../change/piece.ts';
import type { Finding, NewFinding } from '../../findings/finding.ts';
import { mergeFindings } from '../../findings/merge.ts';
import { converse } from '../../model/converse.ts';
import { ModelError } from '../../model/provider.ts';
import type { CallOptions, ModelSession } from '../../model/session.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Briefing } from '../briefing.ts';
import type { Batch } from '../schedule.ts';
import { ANSWER_SCHEMA, type Answer, type Claim, parseAnswer } from './answer.ts';
import { choosePasses, type Pass } from './passes.ts';
import { applyRulings, isCandidate, showCandidates } from './verify.ts';

export interface Reader {
  session: ModelSession;
  briefing: Briefing;
  settings: Settings;
  standing: readonly Finding[];
  ground: (claim: Claim) => Promise<NewFinding>;
}

/** What came of one batch. */
export interface Reading {
  pieces: readonly Piece[];
  /** One for each pass that finished. With none, the pieces were not read. */
  answers: Answer[];
  unfinished: Pass[];
  findings: NewFinding[];
  /** Earlier findings, each with this batch's ruling on it. */
  rechecked: Finding[];
  failures: ModelError[];
}

/** How much of the money and time may be gone after each step. What is left is the room for verifying. */
const SHARES = { first: 0.8, further: 0.7, verify: 1 };
/** Past this, what does not fit is not the batch's size. */
const MOST_SPLITS = 4;

type Ask = (task: string, options: CallOptions & { canSplit?: boolean }) => Promise<Answer | ModelError>;

/** Runs the passes over a batch and verifies what they find. Whatever goes wrong costs this batch alone. */
export function readBatch(batch: Batch, reader: Reader, onStart: () => void, splits = 0): Promise<Reading[]> {
  return readOrSplit(batch, reader, onStart, splits).catch((error: unknown) => [
    {
      pieces: batch.pieces,
      answers: [],
      unfinished: [],
      findings: [],
      rechecked: [],
      failures: [reader.session.contain(error)],
    },
  ]);
}

async function readOrSplit(
  batch: Batch,
  reader: Reader,
  onStart: () => void,
  splits: number,
): Promise<Reading[]> {
  const { briefing, settings } = reader;
  const { text, hasRules } = await briefing.present(batch.pieces, batch.contextTokens);
  const ask = askAbout(text, reader);
  const passes: Pass[] = batch.quick ? ['correctness'] : choosePasses(batch.pieces, hasRules, settings);
  const smaller = splits < MOST_SPLITS ? shrink(batch) : [];
  const outcomes = await runPasses(passes, ask, reader, { onStart, canSplit: smaller.length > 1 });

  if (smaller.length > 0 && callsForLess(outcomes, batch)) {
    const readings: Reading[] = [];
    for (const part of smaller) readings.push(...(await readBatch(part, reader, onStart, splits + 1)));
    return readings;
  }

  const answers = outcomes.filter((outcome): outcome is Answer => !(outcome instanceof ModelError));
  const merged = mergeFindings(
    await Promise.all(answers.map(({ claims }) => Promise.all(claims.map(reader.ground)))),
  );
  const isHere = ({ file, outside }: Finding): boolean =>
    outside || batch.pieces.some((piece) => piece.file.path === file);
  const standing = answers.length > 0 ? reader.standing.filter(isHere) : [];
  const { failure, ...verified } = await verify(merged, standing, ask, reader);
  return [
    {
      pieces: batch.pieces,
      answers,
      unfinished: passes.filter((_, index) => outcomes[index] instanceof ModelError),
      ...verified,
      failures: [...outcomes, failure].filter((outcome) => outcome instanceof ModelError),
    },
  ];
}

/** Two halves; failing that, the same lines without their context. */
function shrink(batch: Batch): Batch[] {
  const contextTokens = Math.floor(batch.contextTokens / 2);
  const halves = halve(batch.pieces)?.map((pieces) => ({ ...batch, pieces, contextTokens }));
  return halves ?? (batch.contextTokens > 0 ? [{ ...batch, contextTokens: 0 }] : []);
}

function callsForLess(outcomes: readonly (Answer | ModelError)[], { pieces }: Batch): boolean {
  const kinds = outcomes.map((outcome) => outcome instanceof ModelError && outcome.kind);
  // One file must not sink the rest, but a refused file is not cut up to get it past the refusal.
  const hasSeveralFiles = new Set(pieces.map(({ file }) => file)).size > 1;
  return kinds[0] === 'too-long' || (hasSeveralFiles && kinds.every((kind) => kind === 'refused'));
}

function askAbout(batchText: string, { session, briefing, settings }: Reader): Ask {
  // With no further request to read it, writing the cache would only cost more.
  const cache = settings.depth !== 'quick';
  return (task, options) =>
    converse(session, {
      ...briefing,
      ...options,
      model: settings.model,
      maxTurns: settings.maxTurns,
      opening: [
        { kind: 'text', text: briefing.overview, cache },
        { kind: 'text', text: batchText, cache },
        { kind: 'text', text: task },
      ],
      answerSchema: ANSWER_SCHEMA,
      parse: parseAnswer,
    }).catch((error: unknown) => session.contain(error));
}

/** The first pass writes the cache, and the others start as soon as they can read it. */
async function runPasses(
  passes: readonly Pass[],
  ask: Ask,
  { briefing, settings }: Reader,
  { onStart, canSplit }: { onStart: () => void; canSplit: boolean },
): Promise<(Answer | ModelError)[]> {
  const [lead = 'correctness', ...further] = passes;
  const taskOf = (pass: Pass): string => briefing.prompts(`passes/${pass}.md`);
  let others: Promise<Answer | ModelError>[] | undefined;
  const startOthers = (): void => {
    others ??= further.map((pass) => ask(taskOf(pass), { purpose: pass, share: SHARES.further }));
    // When the run is cancelled they all reject, and only the first is being awaited.
    void Promise.allSettled(others);
    onStart();
  };
  const first = await ask(taskOf(lead), {
    purpose: lead,
    share: settings.depth === 'quick' ? 1 : SHARES.first,
    onStart: startOthers,
    canSplit,
  });
  // If the first never began, the same fault would have met the others.
  return [first, ...(others ? await Promise.all(others) : further.map(() => first))];
}

async function verify(
  findings: NewFinding[],
  standing: Finding[],
  ask: Ask,
  { briefing, settings }: Reader,
): Promise<Pick<Reading, 'findings' | 'rechecked'> & { failure?: ModelError }> {
  const fresh =
    settings.depth === 'quick' ? [] : findings.filter((finding) => isCandidate(finding, settings));
  if (fresh.length + standing.length === 0) return { findings, rechecked: [] };

  const task = briefing.prompts('passes/verify.md', { candidates: showCandidates([...fresh, ...standing]) });
  const outcome = await ask(task, { purpose: 'verify', share: SHARES.verify });
  const rulings = outcome instanceof ModelError ? [] : outcome.rulings;
  return {
    findings: [...applyRulings(fresh, rulings), ...findings.filter((finding) => !fresh.includes(finding))],
    rechecked: applyRulings(standing, rulings, fresh.length),
    failure: outcome instanceof ModelError ? outcome : undefined,
  };
}
