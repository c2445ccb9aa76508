import { setTimeout as sleep } from 'node:timers/promises';
import { GitError } from '../repo/git.ts';
import { HostError, LIMITED } from './host-error.ts';

/** In milliseconds, before each further attempt. */
const READ_WAITS = [0, 500, 2000];
/** A write that was answered with an error can take a moment to show. */
const WRITE_WAITS = [2000, 5000, 10_000];
/** For a limit that names no time, GitHub asks for a minute or more. */
const LIMIT_WAITS = [60_000, 120_000, 240_000];
const LONGEST_WAIT = 300_000;

/** Git has no exit code for a fault that may pass. */
const PASSING_GIT_FAULT =
  /(error:|HTTP) (5\d\d|429)|curl \d+|early EOF|hung up|unexpected disconnect|empty reply|connection reset|(recv|send) failure|timed out|too slow|(failed|couldn't) (to )?connect|could not resolve|TLS connection/i;

/** How long to wait after a failure, or nothing to give up. */
type Patience = (error: unknown, retries: number) => number | undefined;

export function retryRead<Value>(read: () => Promise<Value>, signal: AbortSignal): Promise<Value> {
  return retry(read, signal, (error, retries) =>
    error instanceof HostError && !error.isWrite ? waitFor(error, retries, READ_WAITS) : undefined,
  );
}

/** `apply` must look at what is there before it writes, because a failed write may have landed. */
export function reapply<Value>(apply: () => Promise<Value>, signal: AbortSignal): Promise<Value> {
  return retry(apply, signal, (error, retries) =>
    error instanceof HostError && error.isWrite ? waitFor(error, retries, WRITE_WAITS) : undefined,
  );
}

export function retryFetch<Value>(fetch: () => Promise<Value>, signal: AbortSignal): Promise<Value> {
  return retry(fetch, signal, (error, retries) =>
    error instanceof GitError && PASSING_GIT_FAULT.test(error.message) ? READ_WAITS[retries] : undefined,
  );
}

function waitFor(error: HostError, retries: number, waits: number[]): number | undefined {
  const usual = (error.status === LIMITED ? LIMIT_WAITS : waits)[retries];
  if (!error.isTransient || usual === undefined) return undefined;
  const wait = error.waitMs ?? usual;
  return wait <= LONGEST_WAIT ? wait : undefined;
}

async function retry<Value>(
  work: () => Promise<Value>,
  signal: AbortSignal,
  patience: Patience,
): Promise<Value> {
  for (let retries = 0; ; retries++) {
    try {
      return await work();
    } catch (error) {
      const wait = patience(error, retries);
      if (wait === undefined) throw error;
      await sleep(wait, undefined, { signal }).catch(() => signal.throwIfAborted());
    }
  }
}
