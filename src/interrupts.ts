import { setMaxListeners } from 'node:events';
import { SecondLookError } from './errors.ts';

/** Fires on Ctrl-C or when the job is cancelled, so that work stops and cleans up after itself. */
export function watchInterrupts(): AbortSignal {
  const controller = new AbortController();
  // Every git process and request listens to it.
  setMaxListeners(0, controller.signal);
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.once(name, () => controller.abort(new SecondLookError(`The run was stopped by ${name}.`)));
  }
  return controller.signal;
}
