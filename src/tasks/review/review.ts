import { explain, InputError } from '../../errors.ts';
import { type FileCoverage, type Review, statusOf } from '../../findings/review.ts';
import type { Subject } from '../../hosts/host.ts';
import { connectProvider } from '../../model/connect.ts';
import { ModelSession } from '../../model/session.ts';
import type { Plan } from '../../plan/plan.ts';
import { capitalize } from '../../text/words.ts';
import type { Run } from '../run.ts';
import { deliver } from './deliver.ts';
import { emptyReview } from './empty.ts';
import { examine } from './examine.ts';
import { establishFacts } from './facts.ts';
import { type Change, gatherChange } from './gather.ts';
import { writePrompt } from './prompt.ts';

/** Reviews one change and posts the outcome where the change lives. */
export async function runReview(subject: Subject, run: Run): Promise<Plan> {
  if (subject.forum?.draft && !run.settings.drafts) {
    const skipped = emptyReview(
      'skipped',
      'This pull request is a draft. Set `drafts: true` to review drafts.',
    );
    return deliver(skipped, subject, [], run);
  }
  const change = await gatherChange(subject, run.settings);
  return deliver(await review(subject, change, run), subject, change.files, run);
}

async function review(subject: Subject, change: Change, { settings, log, signal }: Run): Promise<Review> {
  const cover = (otherwise: Omit<FileCoverage, 'path'>): FileCoverage[] =>
    change.files.map((file) => ({ path: file.path, ...(change.omissions.get(file) ?? otherwise) }));
  const files = cover({ state: 'reviewed', reason: null });
  if (change.omissions.size === change.files.length) {
    return { ...emptyReview(statusOf(files), 'No changed file has text that can be reviewed.'), files };
  }

  const deadline = AbortSignal.any([
    signal,
    AbortSignal.timeout(Math.ceil(settings.timeoutMinutes * 60_000)),
  ]);
  const session = new ModelSession(await connectProvider(settings), deadline);
  const spent = (): Pick<Review, 'model' | 'usage' | 'seconds'> => ({
    model: settings.model,
    usage: session.usage,
    seconds: process.uptime(),
  });
  try {
    const prompt = await writePrompt(subject, change, settings, log);
    const found = await examine(subject, change, prompt, { session, model: settings.model });
    const facts = establishFacts(subject, change.files, settings);
    return {
      status: statusOf(files),
      notices: found.doubts.map((doubt) => `${capitalize(doubt)}.`),
      ...found,
      files,
      facts,
      ...spent(),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    return {
      ...emptyReview('failed', explain(error)),
      files: cover({ state: 'missed', reason: 'the review failed' }),
      ...spent(),
    };
  }
}
