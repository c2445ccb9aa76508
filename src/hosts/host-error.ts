import { SecondLookError } from '../errors.ts';
import type { Log } from '../log.ts';

export const LIMITED = 429;

interface Details extends ErrorOptions {
  /** How long the host asked us to wait, in milliseconds. */
  waitMs?: number;
  isWrite?: boolean;
}

/** A request to a code host that failed. */
export class HostError extends SecondLookError {
  override name = 'HostError';
  /** Absent when no answer came. Every rate limit is a 429 here, so that none passes for a refusal. */
  readonly status: number | undefined;
  /** The host's own words. */
  readonly said: string;
  readonly waitMs: number | undefined;
  /** The request may have changed something, so it must not be repeated without a look. */
  readonly isWrite: boolean;

  constructor(status: number | undefined, said: string, message: string, details: Details = {}) {
    super(message, details);
    this.status = status;
    this.said = said;
    this.waitMs = details.waitMs;
    this.isWrite = details.isWrite ?? false;
  }

  get isTransient(): boolean {
    return this.status === undefined || this.status === LIMITED || this.status >= 500;
  }
}

/** Turns the statuses that a caller expects into "nothing". */
export async function orNothing<Value>(
  request: Promise<Value>,
  ...statuses: number[]
): Promise<Value | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof HostError && statuses.includes(error.status ?? 0)) return undefined;
    throw error;
  }
}

/** Where the host refuses a write for good, makes the other one, if there is one. */
export async function orInstead(
  write: Promise<unknown>,
  other: (() => Promise<unknown>) | undefined,
  warning: string,
  log: Log,
): Promise<void> {
  try {
    await write;
  } catch (error) {
    if (!other || !(error instanceof HostError) || error.isTransient) throw error;
    log.warn(`${warning} ${error.message}`);
    await other();
  }
}
