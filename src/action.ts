import { explain } from './errors.ts';
import { isShown } from './findings/finding.ts';
import { openEventSubject, runUrl } from './hosts/github/event.ts';
import {
  announce,
  createOutputFolder,
  JOB_SUMMARY_LIMIT,
  readInputs,
  runnerLog,
  setOutputs,
  writeJobSummary,
  writeJson,
} from './hosts/github/runner.ts';
import { watchInterrupts } from './interrupts.ts';
import { headline } from './plan/headline.ts';
import type { Plan } from './plan/plan.ts';
import { renderSummary } from './plan/render-summary.ts';
import { exitFor, toResult } from './plan/result.ts';
import { viewOf } from './plan/view.ts';
import { guardSecrets } from './secrets/own-credentials.ts';
import { loadSettings } from './settings/load.ts';
import { resolveSettings } from './settings/resolve.ts';
import { emptyPlan } from './tasks/review/empty.ts';
import { runReview } from './tasks/review/review.ts';

const inputs = readInputs();
const { redactor, log } = guardSecrets(inputs, runnerLog);
const folder = await createOutputFolder();
let settings = resolveSettings({ origin: 'input', values: {} });

async function run(): Promise<Plan> {
  const signal = watchInterrupts();
  const subject = await openEventSubject(resolveSettings(inputs), log, signal);
  try {
    settings = await loadSettings(inputs, (path) => subject.trusted.bytes(path), log);
    return await runReview(subject, { settings, log, redactor, signal, url: runUrl(), save });
  } finally {
    await subject.close();
  }
}

async function save(plan: Plan): Promise<{ result_file: string; plan_file: string }> {
  return {
    result_file: await writeJson(folder, 'result.json', toResult(plan.report)),
    plan_file: await writeJson(folder, 'plan.json', plan),
  };
}

const plan = await run().catch((error: unknown) => emptyPlan('failed', redactor.mask(explain(error))));
const { report } = plan;
setOutputs({
  status: report.status,
  verdict: report.decision.verdict,
  risk_score: report.assessment?.riskScore,
  confidence: report.assessment?.confidence,
  findings_count: report.findings.filter(isShown).length,
  cost_usd: report.usage.costUsd?.toFixed(4),
  ...(await save(plan)),
});
const dryRun = settings.dryRun ? ['This was a dry run: nothing was posted.'] : [];
await writeJobSummary(
  renderSummary(
    { ...report, notices: [...dryRun, ...report.notices] },
    viewOf(plan.pull, settings, runUrl()),
    {
      limit: JOB_SUMMARY_LIMIT,
      briefInline: false,
    },
  ),
);

log.info(headline(report));
if (report.status === 'skipped') announce('notice', report.notices.join('\n'));
if (report.status === 'partial') log.warn(['The review is partial.', ...report.notices].join('\n'));
const exit = exitFor(report, settings.failOn);
if (exit.code !== 0) announce('error', exit.why);
process.exitCode = exit.code;
