import type { Log } from '../../log.ts';
import { renderMarker } from '../../plan/marker.ts';
import { addSpend, readSpend, renderSpend } from '../../plan/spend.ts';
import type { CommentWrite, PullRequestWrite, TrackerWrite } from '../../plan/tracker-writes.ts';
import { HostError, orNothing } from '../host-error.ts';
import { reapply } from '../retry.ts';
import type { GitHub } from './client.ts';
import { findOwnLogin, readOwnMarker } from './identity.ts';
import { upsertIssue } from './issues.ts';

export type HostWrite = Exclude<TrackerWrite, { kind: 'notify' }>;

/** Each write looks before it writes, so applying one twice has the effect of applying it once. */
export function applyTrackerWrite(github: GitHub, name: string, write: HostWrite, log: Log): Promise<void> {
  return reapply(async () => {
    if (write.kind === 'issue') return upsertIssue(github, name, write);
    if (write.kind === 'comment') return upsertComment(github, name, write);
    if (write.kind === 'rerun') return rerun(github, write);
    try {
      await openDraft(github, write);
    } catch (error) {
      if (!(error instanceof HostError) || error.isTransient) throw error;
      log.warn(`No pull request could be opened, so the patch goes in an issue. ${error.message}`);
      await upsertIssue(github, name, write.fallback);
    }
  }, github.signal);
}

async function upsertComment(
  github: GitHub,
  name: string,
  { number, key, body: text, costUsd, onlyEdit }: CommentWrite,
): Promise<void> {
  const { octokit, at } = github;
  const [own, comments] = await Promise.all([
    findOwnLogin(github),
    octokit.paginate(octokit.rest.issues.listComments, { ...at, issue_number: number, per_page: 100 }),
  ]);
  const existing = comments.findLast((comment) => {
    const marker = readOwnMarker(comment, own, name);
    return marker?.kind === 'comment' && marker.payload === key;
  });
  const start = `${renderMarker('comment', name, key)}\n${text}\n\n`;
  if (existing?.body?.startsWith(start)) return;
  const body = start + renderSpend(addSpend(readSpend(existing?.body ?? ''), costUsd));
  if (existing) await octokit.rest.issues.updateComment({ ...at, comment_id: existing.id, body });
  else if (!onlyEdit) await octokit.rest.issues.createComment({ ...at, issue_number: number, body });
}

async function rerun(
  { octokit, at }: GitHub,
  { run, attempt }: { run: number; attempt: number },
): Promise<void> {
  const { data } = await octokit.rest.actions.getWorkflowRun({ ...at, run_id: run });
  if (data.run_attempt === attempt && data.status === 'completed')
    await octokit.rest.actions.reRunWorkflowFailedJobs({ ...at, run_id: run });
}

async function openDraft({ octokit, at }: GitHub, write: PullRequestWrite): Promise<void> {
  const { git, pulls } = octokit.rest;
  const { branch, base, parent, title, body } = write;
  if ((await pulls.list({ ...at, head: `${at.owner}:${branch}`, state: 'all' })).data.length > 0) return;

  if (!(await orNothing(git.getRef({ ...at, ref: `heads/${branch}` }), 404))) {
    const { tree: baseTree } = (await git.getCommit({ ...at, commit_sha: parent })).data;
    const existing = (await git.getTree({ ...at, tree_sha: baseTree.sha, recursive: 'true' })).data.tree;
    const modeOf = (path: string): '100755' | '100644' =>
      existing.some((entry) => entry.path === path && entry.mode === '100755') ? '100755' : '100644';
    const entries = write.files.map((file) => ({ ...file, mode: modeOf(file.path), type: 'blob' as const }));
    const tree = (await git.createTree({ ...at, base_tree: baseTree.sha, tree: entries })).data.sha;
    const { sha } = (await git.createCommit({ ...at, message: title, tree, parents: [parent] })).data;
    await git.createRef({ ...at, ref: `refs/heads/${branch}`, sha });
  }
  await pulls.create({ ...at, head: branch, base, title, body, draft: true });
}
