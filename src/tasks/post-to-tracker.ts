import type { GitHub } from '../hosts/github/client.ts';
import { applyTrackerWrite, type HostWrite } from '../hosts/github/tracker.ts';
import type { TrackerWrite } from '../plan/tracker-writes.ts';
import type { Run } from './run.ts';
import { performAll } from './write.ts';

/** Returns why each write that failed did. */
export function postToTracker(writes: readonly TrackerWrite[], github: GitHub, run: Run): Promise<string[]> {
  return performAll<HostWrite>(
    writes,
    (write) => applyTrackerWrite(github, run.settings.name, write, run.log),
    run,
  );
}
