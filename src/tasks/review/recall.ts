import type { Thread } from '../../findings/closure.ts';
import type { Forum } from '../../hosts/host.ts';
import type { Log } from '../../log.ts';
import { decodeState, type State } from '../../plan/state.ts';

/** What is known of a pull request from earlier runs. */
export interface Past {
  /** There is a summary, which has to be kept true even by a run that reads nothing. */
  hasSummary: boolean;
  state?: State;
  threads: Thread[];
}

export async function recallPast(forum: Forum | undefined, log: Log): Promise<Past> {
  if (!forum) return { hasSummary: false, threads: [] };
  const { summary, threads } = await forum.recall();
  const state = summary && decodeState(summary);
  if (summary && !state)
    log.info('The stored state is damaged or from a later release, so the review starts afresh.');
  return { hasSummary: summary !== undefined, state, threads };
}
