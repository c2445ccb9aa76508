import type { IncomingHttpHeaders } from 'node:http';
import type { Reply } from './call.ts';

export interface GitHubRequest {
  method: string;
  /** Decoded, without the query or the Enterprise prefix. */
  path: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Record<string, unknown>;
  /** What was answered; unset while in flight and for a dropped connection. */
  status?: number;
}

export type Failure = Reply | 'drop' | 'hang';

export interface Interception {
  /** A pattern is tested against `METHOD /path`. */
  match: RegExp | ((request: GitHubRequest) => boolean);
  /** `after` lets the request take effect first. Default: `before`. */
  when?: 'before' | 'after';
  /** Default: once. */
  times?: number;
  run?: (request: GitHubRequest) => unknown;
  /** Sent in place of the real answer. */
  fail?: Failure;
}

/** Runs the interceptions that are due and returns the first failure among them. */
export async function runInterceptions(
  all: Interception[],
  request: GitHubRequest,
  when: Interception['when'],
): Promise<Failure | undefined> {
  for (const interception of all) {
    const { match, times = 1, run, fail } = interception;
    if ((interception.when ?? 'before') !== when || times === 0) continue;
    if (!(match instanceof RegExp ? match.test(`${request.method} ${request.path}`) : match(request)))
      continue;
    interception.times = times - 1;
    await run?.(request);
    if (fail) return fail;
  }
  return undefined;
}
