import { parseHunks } from '../../change/hunks.ts';
import { messageOf } from '../../errors.ts';
import type { Anchors } from '../../findings/route.ts';
import type { Log } from '../../log.ts';
import type { PullRequest } from '../../plan/plan.ts';
import type { Forum } from '../host.ts';
import type { GitHub } from './client.ts';
import { findOwnLogin } from './identity.ts';
import { listChangeRequesters, submitReview } from './reviews.ts';
import { upsertSummary } from './summary-comment.ts';

/** One pull request, and who we are on it. */
export interface Place {
  github: GitHub;
  pull: PullRequest;
  name: string;
  ownLogin: () => Promise<string>;
  log: Log;
}

export function createForum(options: Omit<Place, 'ownLogin'> & { draft: boolean; fork: boolean }): Forum {
  const { github, pull, fork } = options;
  let login: Promise<string> | undefined;
  const place: Place = { ...options, ownLogin: () => (login ??= findOwnLogin(github)) };
  // GitHub lists the patches of whatever the head is now, so they are asked for before it can move.
  const anchors = readAnchors(place);

  return {
    pull,
    draft: options.draft,
    async observe() {
      const changesRequestedBy = await listChangeRequesters(place);
      const { data } = await github.octokit.rest.pulls.get({ ...github.at, pull_number: pull.number });
      const standing = {
        draft: data.draft ?? false,
        fork,
        headMoved: data.head.sha !== pull.head,
        changesRequestedBy,
      };
      return { standing, anchors: await anchors };
    },
    apply: (write) =>
      write.kind === 'review' ? submitReview(place, write) : upsertSummary(place, write.body),
  };
}

/** A file with no `patch`, or past the 3,000 that GitHub lists, takes no inline comment. */
async function readAnchors({ github, pull, log }: Place): Promise<Anchors> {
  const { octokit, at } = github;
  try {
    const files = await octokit.paginate(octokit.rest.pulls.listFiles, {
      ...at,
      pull_number: pull.number,
      per_page: 100,
    });
    return new Map(files.map(({ filename, patch }) => [filename, parseHunks(patch ?? '')]));
  } catch (error) {
    log.warn(`Findings will go in the summary, because the files could not be listed. ${messageOf(error)}`);
    return new Map();
  }
}
