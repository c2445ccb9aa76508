import type { Outcome } from './action/job.ts';
import { TASKS } from './action/tasks.ts';
import { explain } from './errors.ts';
import { runUrl } from './hosts/github/event.ts';
import {
  announce,
  createOutputFolder,
  readInputs,
  runnerLog,
  setOutputs,
  writeJobSummary,
  writeJson,
} from './hosts/github/runner.ts';
import { watchInterrupts } from './interrupts.ts';
import { guardSecrets } from './secrets/own-credentials.ts';
import { resolveSettings } from './settings/resolve.ts';

const inputs = readInputs();
const { redactor, log } = guardSecrets(inputs, runnerLog);
const folder = await createOutputFolder();

async function run(): Promise<Outcome> {
  const settings = resolveSettings(inputs);
  const task = await TASKS[settings.task]();
  return task({ inputs, settings, log, redactor, signal: watchInterrupts(), url: runUrl(), saveFiles });
}

async function fail(error: unknown): Promise<Outcome> {
  const { emptyOutcome } = await import('./action/plan-outcome.ts');
  return emptyOutcome('failed', redactor.mask(explain(error)));
}

async function saveFiles(files: Outcome['files']): Promise<Record<string, string>> {
  const paths: Record<string, string> = {};
  for (const [name, value] of Object.entries(files)) {
    paths[`${name}_file`] = await writeJson(folder, `${name}.json`, value);
  }
  return paths;
}

const { outputs, files, summary, headline, notice, warning, exit } = await run().catch(fail);
setOutputs({ ...outputs, ...(await saveFiles(files)) });
await writeJobSummary(summary);
log.info(headline);
if (notice) announce('notice', notice);
if (warning) log.warn(warning);
if (exit.code !== 0) announce('error', exit.why);
process.exitCode = exit.code;
