import { context } from '@actions/github';
import { InputError } from '../../errors.ts';
import type { Log } from '../../log.ts';
import { NO_FILES } from '../../repo/files.ts';
import type { Settings } from '../../settings/schema.ts';
import { readDiffFile } from '../diff-file.ts';
import type { Subject } from '../host.ts';
import { openLocalSubject } from '../terminal/local-subject.ts';
import { connectGitHub } from './client.ts';
import { openPullSubject } from './pull-subject.ts';

/** On these events the workspace holds code that someone with write access chose. */
const TRUSTED_EVENTS = new Set(['push', 'schedule', 'workflow_dispatch']);

export function runUrl(): string | undefined {
  const repository = process.env.GITHUB_REPOSITORY;
  return repository && context.runId
    ? `${context.serverUrl}/${repository}/actions/runs/${context.runId}`
    : undefined;
}

/** The change that this workflow run is about. */
export async function openEventSubject(settings: Settings, log: Log, signal: AbortSignal): Promise<Subject> {
  const { diffFile, githubToken: token } = settings;
  const workspace = process.env.GITHUB_WORKSPACE;
  const number = settings.prNumber ?? context.payload.pull_request?.number;
  if (number === undefined) {
    if (diffFile === undefined) {
      throw new InputError(
        `The ${context.eventName} event names no pull request. Run on \`pull_request\`, or set \`pr_number\` or \`diff_file\`.`,
      );
    }
    const local = await openLocalSubject({ cwd: workspace ?? process.cwd(), diffFile, log, signal });
    return TRUSTED_EVENTS.has(context.eventName) ? local : { ...local, trusted: NO_FILES };
  }

  if (!token)
    throw new InputError("`github_token` is empty. Leave the input out to use the job's own token.");
  const change = diffFile === undefined ? undefined : await readDiffFile(diffFile, log);
  const { serverUrl, apiUrl, repo } = context;
  const github = connectGitHub({ serverUrl, apiUrl, ...repo, token }, signal);
  return {
    ...(await openPullSubject({ github, number, name: settings.name, workspace, log, signal })),
    ...change,
  };
}
