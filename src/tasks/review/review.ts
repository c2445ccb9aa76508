import type { ChangedFile } from '../../change/changed-file.ts';
import { mergeIntoExact } from '../../findings/merge.ts';
import type { Closing } from '../../findings/reconcile.ts';
import { type FileCoverage, type Linted, type Review, statusOf } from '../../findings/review.ts';
import type { Subject } from '../../hosts/host.ts';
import { emptyPlan } from '../../plan/empty.ts';
import type { Plan } from '../../plan/plan.ts';
import { addSpend } from '../../plan/spend.ts';
import { capitalize } from '../../text/words.ts';
import { type Change, gatherChange } from '../gather.ts';
import type { Run } from '../run.ts';
import { checkChange, followChecks, lintedOf } from './check-change.ts';
import { nameContents } from './contents.ts';
import { deliver } from './deliver.ts';
import { type Examiner, modelExaminer } from './examiner.ts';
import { establishFacts } from './facts.ts';
import { readIncrementally } from './incremental.ts';
import { type Past, recallPast } from './recall.ts';
import { revisit } from './revisit.ts';

/** What a command, or the job that publishes, asks for beyond an ordinary review. */
export interface ReviewRequest {
  /** Read every file again, even of a draft or a paused pull request. */
  full?: boolean;
  /** Pause or resume. */
  paused?: boolean;
  closing?: Closing;
  examiner?: Examiner;
  past?: Past;
  /** Why nothing may be read. */
  hold?: string;
  /** What linters said in another job. */
  linted?(change: Change): Promise<Linted | undefined>;
}

const DRAFT = 'This pull request is a draft. Set `drafts: true` to review drafts.';
const PAUSED = 'Reviews are paused here. Comment `/second-look resume` to go on.';
const NOT_PLANNED = 'the job that wrote the plan did not read it';

/** Reviews what is new in a change, and posts the outcome where the change lives. */
export async function runReview(subject: Subject, run: Run, request: ReviewRequest = {}): Promise<Plan> {
  const past = request.past ?? (await recallPast(subject.forum, run.log));
  const paused = request.paused ?? past.state?.paused ?? false;
  const isDraft = subject.forum?.draft && !run.settings.drafts;
  const hold = request.full ? undefined : paused ? PAUSED : isDraft ? DRAFT : request.hold;
  if (hold === DRAFT && !past.hasSummary) return emptyPlan('skipped', DRAFT);

  const change = await gatherChange(subject, run);
  const result = await review(subject, change, run, { ...request, past, paused, hold });
  // A server's error can quote a secret that this run has not met.
  await run.redactor.learn(result.notices.join('\n'));
  return deliver(run.redactor.maskDeep(result), subject, change.files, run);
}

async function review(
  subject: Subject,
  change: Change,
  run: Run,
  request: ReviewRequest & { past: Past; paused: boolean },
): Promise<Review> {
  const { settings } = run;
  const { past, hold, closing, examiner = modelExaminer(run) } = request;
  const { state, threads } = past;
  const contents = await nameContents(change, subject.trusted, settings, examiner.id);
  const isUnchanged = (file: ChangedFile): boolean =>
    !request.full && (state?.wasReviewed(contents.get(file) ?? '') ?? false);
  const unchanged = [...contents.keys()].filter(isUnchanged);
  const due = [...contents.keys()].filter((file) => !isUnchanged(file));
  const mayRead = !hold && !settings.checksOnly;
  if (mayRead && due.length > 0 && !settings.dryRun) await subject.forum?.assertWritable();

  const elsewhere = await request.linted?.(change);
  const hasReports = elsewhere !== undefined || settings.reports.length > 0;
  const checked = await checkChange(subject, change, run, elsewhere);
  const earlier = await revisit(state?.findings ?? [], change, subject.snapshot, run.redactor);
  const exact = followChecks(
    checked,
    earlier.filter(({ finding }) => finding.source !== 'model'),
    { threads, closing, settings, hasReports },
  );
  const facts = establishFacts(subject, change, settings);
  const read = await readIncrementally(
    {
      files: mayRead ? due : [],
      earlier: earlier.filter(({ finding }) => finding.source === 'model'),
      exact: exact.findings,
      threads: threads.filter(({ findingId }) => !exact.findings.some(({ id }) => id === findingId)),
      closing,
    },
    { subject, change, facts, examiner, settings, unchanged, assessment: state?.assessment, mayRead },
  );

  const otherwise = (file: ChangedFile): Omit<FileCoverage, 'path'> => {
    if (settings.checksOnly) return { state: 'checked', reason: 'checks only' };
    return isUnchanged(file)
      ? { state: 'reviewed', reason: null }
      : { state: 'missed', reason: hold === PAUSED ? 'paused' : hold === DRAFT ? 'draft' : NOT_PLANNED };
  };
  const files = change.files.map((file) => ({
    path: file.path,
    ...(read.coverage.get(file) ?? change.omissions.get(file) ?? otherwise(file)),
  }));
  const nothingRead =
    mayRead &&
    due.length > 0 &&
    due.every((file) => (read.coverage.get(file)?.state ?? 'missed') === 'missed');
  const findings = mergeIntoExact(exact.findings, read.findings, settings.minConfidence);
  const stillFixed = (state?.fixed ?? []).filter(({ id }) => !findings.some((finding) => finding.id === id));
  return {
    status: nothingRead ? 'failed' : hold && due.length > 0 ? 'skipped' : statusOf(files, checked),
    notices: [
      ...new Set([
        ...(hold ? [hold] : []),
        ...(settings.checksOnly ? ['Only the checks that need no model were run.'] : []),
        ...(contents.size === 0 && !settings.checksOnly
          ? ['No changed file has text for the model to review.']
          : []),
        ...checked.gaps,
        ...read.notices,
        ...read.doubts.map((doubt) => `${capitalize(doubt)}.`),
      ]),
    ],
    doubts: read.doubts,
    notes: checked.notes,
    assessment: settings.checksOnly ? undefined : read.assessment,
    findings,
    fixed: [...exact.fixed, ...read.fixed],
    files,
    facts,
    memory: {
      reviewed: [...contents]
        .filter(([file]) => (read.coverage.has(file) ? read.settled.has(file) : isUnchanged(file)))
        .map(([{ path }, content]) => ({ path, content })),
      fixedBefore: stillFixed,
      assessment: read.assessment,
      spend: addSpend(state?.spend ?? {}, examiner.spent().usage.costUsd),
      approval: state?.approval,
      at: new Date().toISOString(),
      paused: request.paused,
      hasSummary: past.hasSummary,
    },
    handover: {
      examiner: examiner.id,
      examined: [...read.coverage.keys()].map(({ path }) => path),
      notices: read.notices,
      linted: hasReports ? lintedOf(checked) : undefined,
    },
    ...examiner.spent(),
    seconds: process.uptime(),
  };
}
