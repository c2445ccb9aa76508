import type { CloseWrite } from '../../plan/plan.ts';
import { closeComment } from '../closed-comment.ts';
import { orNothing } from '../host-error.ts';
import { tryGraphql } from './client.ts';
import type { Place } from './forum.ts';
import { listOwnThreads, type OwnThread } from './threads.ts';

const RESOLVE = 'mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }';

interface ThreadCloser {
  close(write: CloseWrite): Promise<void>;
  /** Closes in a row share one listing of the threads. After this, the next lists them again. */
  forget(): void;
}

export function createThreadCloser(place: Place): ThreadCloser {
  const { github, name, log } = place;
  let threads: OwnThread[] | undefined;
  let mayResolve = true;

  async function resolve({ node }: OwnThread): Promise<void> {
    if (!mayResolve || !node || node.isResolved) return;
    const answer = await tryGraphql(github, RESOLVE, { id: node.id });
    if (!('failure' in answer)) return;
    mayResolve = false;
    log.info(
      `Closed findings are marked in their comments, but their threads stay unresolved: ${answer.failure}. Resolving needs the permission \`contents: write\`.`,
    );
  }

  return {
    forget() {
      threads = undefined;
    },
    async close(write) {
      threads ??= await listOwnThreads(place);
      const thread = threads.find(({ findingId }) => findingId === write.findingId);
      if (!thread || isRecorded(thread, write)) return;
      const body = closeComment(thread.root.body, name, write);
      const edit = github.octokit.rest.pulls.updateReviewComment({
        ...github.at,
        comment_id: thread.root.id,
        body,
      });
      if (!(await orNothing(edit, 404))) return;
      Object.assign(thread, {
        outcome: write.outcome,
        byAuthor: write.byAuthor,
        root: { ...thread.root, body },
      });
      await resolve(thread);
    },
  };
}

/** A second maintainer's word is news when only the author's is on record. */
function isRecorded(thread: OwnThread, write: CloseWrite): boolean {
  return thread.outcome === write.outcome && (write.byAuthor || !thread.byAuthor);
}
