import { explain } from '../errors.ts';
import type { GitHub } from '../hosts/github/client.ts';
import { applyTrackerWrite, type HostWrite } from '../hosts/github/tracker.ts';
import type { TrackerWrite } from '../plan/tracker-writes.ts';
import type { Run } from './run.ts';
import { performWrite } from './write.ts';

/** One refused write does not hold back the rest. Returns why each that failed did. */
export async function postToTracker(
  writes: readonly TrackerWrite[],
  github: GitHub,
  run: Run,
): Promise<string[]> {
  const failures: string[] = [];
  for (const write of writes) {
    await performWrite<HostWrite>(
      write,
      (one) => applyTrackerWrite(github, run.settings.name, one, run.log),
      run,
    ).catch((error: unknown) => {
      run.signal.throwIfAborted();
      failures.push(run.redactor.mask(explain(error)));
    });
  }
  return failures;
}
