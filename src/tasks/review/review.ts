import type { ChangedFile } from '../../change/changed-file.ts';
import { identify } from '../../findings/finding.ts';
import { mergeIntoExact } from '../../findings/merge.ts';
import { type FileCoverage, type Review, statusOf } from '../../findings/review.ts';
import type { Subject } from '../../hosts/host.ts';
import { connectProvider } from '../../model/connect.ts';
import { ModelSession } from '../../model/session.ts';
import { NO_USAGE } from '../../model/usage.ts';
import type { Plan } from '../../plan/plan.ts';
import { capitalize } from '../../text/words.ts';
import type { Run } from '../run.ts';
import { checkChange } from './check-change.ts';
import { conclude } from './conclude.ts';
import { deliver } from './deliver.ts';
import { emptyReview } from './empty.ts';
import { examine } from './examine.ts';
import { establishFacts } from './facts.ts';
import { type Change, gatherChange } from './gather.ts';

/** Reviews one change and posts the outcome where the change lives. */
export async function runReview(subject: Subject, run: Run): Promise<Plan> {
  if (subject.forum?.draft && !run.settings.drafts) {
    const skipped = emptyReview(
      'skipped',
      'This pull request is a draft. Set `drafts: true` to review drafts.',
    );
    return deliver(skipped, subject, [], run);
  }
  const change = await gatherChange(subject, run);
  return deliver(run.redactor.maskDeep(await review(subject, change, run)), subject, change.files, run);
}

async function review(subject: Subject, change: Change, run: Run): Promise<Review> {
  const { settings } = run;
  const toRead = settings.checksOnly ? [] : change.files.filter((file) => !change.omissions.has(file));
  const session = toRead.length > 0 ? new ModelSession(await connectProvider(settings), run) : undefined;
  const checked = await checkChange(subject, change, run);
  const read = conclude(
    session ? await examine(toRead, { subject, change, known: checked.findings, session }, run) : [],
  );

  const cover = (file: ChangedFile): FileCoverage => ({
    path: file.path,
    ...(read.coverage.get(file) ?? change.omissions.get(file) ?? { state: 'checked', reason: 'checks only' }),
  });
  const files = change.files.map(cover);
  const status = statusOf(files, checked);
  return {
    status,
    notices: [
      ...(settings.checksOnly ? ['Only the checks that need no model were run.'] : []),
      ...(!session && !settings.checksOnly ? ['No changed file has text for the model to review.'] : []),
      ...checked.gaps,
      ...read.notices,
      ...read.doubts.map((doubt) => `${capitalize(doubt)}.`),
    ],
    doubts: read.doubts,
    notes: checked.notes,
    assessment: read.assessment,
    findings: identify(mergeIntoExact(checked.findings, read.findings, settings.minConfidence)),
    files,
    facts: establishFacts(subject, change, settings),
    model: settings.model,
    usage: session?.usage ?? NO_USAGE,
    seconds: process.uptime(),
  };
}
