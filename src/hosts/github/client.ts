import { Octokit } from '@octokit/rest';
import { rootCauseOf, SecondLookError } from '../../errors.ts';

export interface GitHubAddress {
  serverUrl: string;
  apiUrl: string;
  owner: string;
  repo: string;
  token: string;
}

export interface GitHub {
  octokit: Octokit;
  /** The parameters that name the repository in a request. */
  at: { owner: string; repo: string };
  address: GitHubAddress;
}

export class GitHubError extends SecondLookError {
  override name = 'GitHubError';
  /** Absent when no answer came. */
  readonly status: number | undefined;
  /** GitHub's own words. */
  readonly said: string;

  constructor(status: number | undefined, said: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.status = status;
    this.said = said;
  }
}

export function connectGitHub(address: GitHubAddress, signal: AbortSignal): GitHub {
  const silent = (): void => {};
  const octokit = new Octokit({
    auth: address.token,
    baseUrl: address.apiUrl,
    userAgent: 'second-look',
    request: { signal },
    log: { debug: silent, info: silent, warn: silent, error: silent },
  });
  octokit.hook.error('request', (error, { method, url }) => {
    signal.throwIfAborted();
    throw toGitHubError(error, method, url);
  });
  return { octokit, at: { owner: address.owner, repo: address.repo }, address };
}

/** Turns the statuses that a caller expects into "nothing". */
export async function orNothing<Value>(
  request: Promise<Value>,
  ...statuses: number[]
): Promise<Value | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof GitHubError && statuses.includes(error.status ?? 0)) return undefined;
    throw error;
  }
}

/** GraphQL reports most failures with status 200. Both kinds come back as a value; an abort is thrown. */
export async function tryGraphql<Data>(
  { octokit }: GitHub,
  query: string,
  variables: Record<string, unknown>,
): Promise<{ data: Data } | { failure: string }> {
  try {
    return { data: await octokit.graphql<Data>(query, variables) };
  } catch (error) {
    if (error instanceof GitHubError) return { failure: error.said };
    if (!(error instanceof Error) || error.name !== 'GraphqlResponseError') throw error;
    return { failure: error.message.replace(/^.*\n - /, '') };
  }
}

function toGitHubError(
  error: Error & { status?: number; response?: unknown },
  method: string,
  url: string,
): GitHubError {
  if (!error.response) {
    const said = rootCauseOf(error);
    return new GitHubError(undefined, said, `Could not reach GitHub: ${said}`, { cause: error });
  }
  const said = error.message.replace(/ - https:\/\/\S+$/, '');
  const message = `GitHub answered ${error.status} to ${method} ${url}: ${said}.${adviceFor(error.status, method, url)}`;
  return new GitHubError(error.status, said, message, { cause: error });
}

function adviceFor(status: number | undefined, method: string, url: string): string {
  if (status === 401) return ' Check `github_token`.';
  if (status !== 403) return '';
  const reading = /\/(compare|git|contents)\//.test(url) ? 'contents: read' : 'pull-requests: read';
  return ` Give the job the permission \`${method === 'GET' ? reading : 'pull-requests: write'}\`.`;
}
