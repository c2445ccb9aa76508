import { identify } from '../../findings/finding.ts';
import { type FileCoverage, type Review, statusOf } from '../../findings/review.ts';
import type { Subject } from '../../hosts/host.ts';
import { connectProvider } from '../../model/connect.ts';
import { ModelSession } from '../../model/session.ts';
import type { Plan } from '../../plan/plan.ts';
import { capitalize } from '../../text/words.ts';
import type { Run } from '../run.ts';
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
  return deliver(await review(subject, change, run), subject, change.files, run);
}

async function review(subject: Subject, change: Change, run: Run): Promise<Review> {
  const { settings } = run;
  const toRead = change.files.filter((file) => !change.omissions.has(file));
  const session = toRead.length > 0 ? new ModelSession(await connectProvider(settings), run) : undefined;
  const { coverage, findings, notices, doubts, assessment } = conclude(
    session ? await examine(toRead, subject, change, session, run) : [],
  );
  const files = change.files.map(
    (file): FileCoverage => ({
      path: file.path,
      state: 'missed',
      reason: null,
      ...change.omissions.get(file),
      ...coverage.get(file),
    }),
  );
  if (!session)
    return { ...emptyReview(statusOf(files), 'No changed file has text that can be reviewed.'), files };

  return {
    status: statusOf(files),
    notices: [...notices, ...doubts.map((doubt) => `${capitalize(doubt)}.`)],
    doubts,
    assessment,
    findings: identify(findings),
    files,
    facts: establishFacts(subject, change, settings),
    model: settings.model,
    usage: session.usage,
    seconds: process.uptime(),
  };
}
