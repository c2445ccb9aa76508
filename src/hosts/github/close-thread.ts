import { renderFindingPayload, renderMarker } from '../../plan/marker.ts';
import type { CloseWrite } from '../../plan/plan.ts';
import { orNothing, tryGraphql } from './client.ts';
import type { Place } from './forum.ts';
import { listOwnThreads, type OwnThread } from './threads.ts';

const RESOLVE = 'mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }';
/** Lets a later note take the place of an earlier one. */
const END_OF_NOTE = '\n\n<!-- second-look:original -->\n\n';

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
      const marker = renderMarker('finding', name, renderFindingPayload(write));
      const body = `${marker}\n${write.note}${END_OF_NOTE}${retireText(thread)}`;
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

/** What the comment first said, with nothing left to apply in one click. */
function retireText({ root: { body }, outcome }: OwnThread): string {
  const end = outcome ? body.indexOf(END_OF_NOTE) : -1;
  const text = end < 0 ? body.replace(/^.*?-->\s*/, '') : body.slice(end + END_OF_NOTE.length);
  // A bare fence could close a block that only quotes this line.
  return text.replace(/^(`{3,})suggestion$/gm, '$1text');
}
