import type { Log } from '../../log.ts';
import { markerNameOf, mergeBody, readStamp, stampBody } from '../../plan/agent-marker.ts';
import type {
  AgentWrite,
  CreateDiscussion,
  CreateIssue,
  Stamp,
  UpdateIssue,
} from '../../plan/agent-writes.ts';
import type { Marker } from '../../plan/marker.ts';
import { orInstead } from '../host-error.ts';
import { reapply } from '../retry.ts';
import { type GitHub, tryGraphql } from './client.ts';
import { closeDiscussion, createDiscussion, listDiscussions } from './discussions.ts';
import { openDraft } from './drafts.ts';
import { findOwnLogin, keepOwn } from './identity.ts';
import { listOwnComments, listOwnIssues } from './issues.ts';
import { toComment } from './reviews.ts';

type Write<Kind> = Extract<AgentWrite, { kind: Kind }>;

const MOST_OLDER = 10;
const DISCUSSION_PAGES = 10;
const HIDE = `mutation ($id: ID!) { minimizeComment(input: { subjectId: $id, classifier: OUTDATED }) { clientMutationId } }`;

/** Applying a write twice has the effect of applying it once. */
export function applyAgentWrite(github: GitHub, write: AgentWrite, log: Log): Promise<unknown> {
  return reapply(() => apply(github, write, log), github.signal);
}

function apply(github: GitHub, write: AgentWrite, log: Log): Promise<unknown> {
  const { octokit, at } = github;
  const asIssue = (issue?: CreateIssue): (() => Promise<void>) | undefined =>
    issue && (() => open(github, issue));
  switch (write.kind) {
    case 'add-comment':
      return addComment(github, write, log);
    case 'add-labels':
      return octokit.rest.issues.addLabels({ ...at, issue_number: write.number, labels: write.labels });
    case 'create-issue':
      return open(github, write);
    case 'update-issue':
      return updateIssue(github, write);
    case 'close-issue':
      return closeIssue(github, write.number, write.reason);
    case 'create-discussion':
      return orInstead(
        open(github, write),
        asIssue(write.fallback),
        'No discussion could be opened, so it is an issue.',
        log,
      );
    case 'create-pull-request':
      return orInstead(
        propose(github, write, log),
        asIssue(write.fallback),
        'No pull request could be opened, so the patch goes in an issue.',
        log,
      );
    case 'review':
      return review(github, write);
    case 'expire':
      return expire(github, write);
  }
}

function isWritten({ run, item }: Stamp, own: readonly { marker: Marker }[]): boolean {
  return own.map(({ marker }) => readStamp(marker)).some((stamp) => stamp.run === run && stamp.item === item);
}

/** Those from before this run's, of a list with the newest first. A job that is run again must not close its successors. */
function olderThan<Item extends { marker: Marker }>({ run, output }: Stamp, all: readonly Item[]): Item[] {
  const own = all.filter(({ marker }) => readStamp(marker).output === output);
  return own.slice(own.findLastIndex(({ marker }) => readStamp(marker).run === run) + 1);
}

async function addComment(
  github: GitHub,
  { stamp, number, body, hideOlder }: Write<'add-comment'>,
  log: Log,
): Promise<void> {
  const own = await listOwnComments(github, markerNameOf(stamp.agent), number);
  if (!isWritten(stamp, own))
    await github.octokit.rest.issues.createComment({
      ...github.at,
      issue_number: number,
      body: stampBody(stamp, body),
    });
  for (const { node_id: id } of hideOlder ? olderThan(stamp, own.toReversed()).slice(0, MOST_OLDER) : []) {
    const hidden = await tryGraphql(github, HIDE, { id });
    if ('failure' in hidden) return log.warn(`Older comments could not be hidden: ${hidden.failure}`);
  }
}

/** Something that an agent opened. */
interface Opened {
  marker: Marker;
  mayClose: boolean;
  close(): Promise<unknown>;
}

/** The newest first. */
async function listOpened(github: GitHub, agent: string, place: Write<'expire'>['place']): Promise<Opened[]> {
  const { octokit, at } = github;
  const name = markerNameOf(agent);
  if (place === 'issues') {
    return (await listOwnIssues(github, name)).map((issue) => ({
      marker: issue.marker,
      // A person who reopens one means it to stay.
      mayClose: issue.state === 'open' && issue.state_reason !== 'reopened',
      close: () => closeIssue(github, issue.number, 'not_planned'),
    }));
  }
  const own = await findOwnLogin(github);
  if (place === 'discussions') {
    const discussions = keepOwn(await listDiscussions(github, DISCUSSION_PAGES), own, name);
    return discussions.map((one) => ({
      marker: one.marker,
      mayClose: one.state === 'open',
      close: () => closeDiscussion(github, one.id),
    }));
  }
  const pulls = keepOwn(await octokit.paginate(octokit.rest.pulls.list, { ...at, per_page: 100 }), own, name);
  return pulls.map((pull) => ({
    marker: pull.marker,
    mayClose: pull.state === 'open',
    close: () => octokit.rest.pulls.update({ ...at, pull_number: pull.number, state: 'closed' }),
  }));
}

async function open(github: GitHub, write: CreateIssue | CreateDiscussion): Promise<void> {
  const { stamp, title, labels, closeOlder } = write;
  const own = await listOpened(github, stamp.agent, write.kind === 'create-issue' ? 'issues' : 'discussions');
  const body = stampBody(stamp, write.body);
  if (!isWritten(stamp, own)) {
    if (write.kind === 'create-issue')
      await github.octokit.rest.issues.create({ ...github.at, title, body, labels });
    else await createDiscussion(github, { title, body, category: write.category });
  }
  const older = closeOlder ? olderThan(stamp, own).filter(({ mayClose }) => mayClose) : [];
  for (const one of older.slice(0, MOST_OLDER)) await one.close();
}

async function expire(github: GitHub, { agent, place }: Write<'expire'>): Promise<void> {
  for (const one of await listOpened(github, agent, place)) {
    if (one.mayClose && Date.parse(readStamp(one.marker).expiresAt ?? '') <= Date.now()) await one.close();
  }
}

function closeIssue(
  { octokit, at }: GitHub,
  number: number,
  reason: Write<'close-issue'>['reason'],
): Promise<unknown> {
  return octokit.rest.issues.update({ ...at, issue_number: number, state: 'closed', state_reason: reason });
}

async function updateIssue({ octokit, at }: GitHub, write: UpdateIssue): Promise<void> {
  const issue = { ...at, issue_number: write.number };
  const body = write.body && mergeBody((await octokit.rest.issues.get(issue)).data.body ?? '', write);
  await octokit.rest.issues.update({ ...issue, state: write.state, title: write.title, body });
}

async function propose(github: GitHub, write: Write<'create-pull-request'>, log: Log): Promise<void> {
  const { stamp, body, labels } = write;
  const number = await openDraft(github, { ...write, body: stampBody(stamp, body) });
  if (labels.length === 0) return;
  const labelling = github.octokit.rest.issues.addLabels({ ...github.at, issue_number: number, labels });
  await orInstead(labelling, async () => {}, 'The pull request has no labels.', log);
}

async function review(
  github: GitHub,
  { stamp, number, commit, event, body, comments }: Write<'review'>,
): Promise<void> {
  const { octokit, at } = github;
  const pull = { ...at, pull_number: number };
  const [own, reviews] = await Promise.all([
    findOwnLogin(github),
    octokit.paginate(octokit.rest.pulls.listReviews, { ...pull, per_page: 100 }),
  ]);
  if (isWritten(stamp, keepOwn(reviews, own, markerNameOf(stamp.agent)))) return;
  await octokit.rest.pulls.createReview({
    ...pull,
    commit_id: commit,
    event,
    body: stampBody(stamp, body),
    comments: comments.map(toComment),
  });
}
