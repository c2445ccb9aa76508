import { type Call, found, isTooLong, paginate, Refusal, type Reply, type Route, TOO_LONG } from './call.ts';
import { presentComment, presentReviewComment } from './payloads.ts';
import type { Comment } from './types.ts';

/** What concerns the repository as a whole: its issues, all its comments, its files and its artifacts. */
export const trackerRoutes: Route[] = [
  [
    'GET /issues/comments',
    ['issues', 'pull-requests'],
    (call) => paginate(call, since(call, call.state.issueComments), (one) => presentComment(call.state, one)),
  ],
  ['GET /pulls/comments', ['pull-requests'], listReviewComments],
  ['GET /issues', ['issues'], listIssues],
  ['POST /issues', ['issues'], createIssue],
  [
    'PATCH /issues/(\\d+)',
    ['issues'],
    (call) => edit(call, found(call.state.tracker.find(({ number }) => number === Number(call.params[0])))),
  ],
  ['GET /contents/(.+)', ['contents'], readContents],
  ['GET /actions/artifacts', ['actions'], (call) => listArtifacts(call, () => true)],
  [
    'GET /actions/runs/(\\d+)/artifacts',
    ['actions'],
    (call) => listArtifacts(call, (run) => run === Number(call.params[0])),
  ],
  [
    'GET /actions/artifacts/(\\d+)/zip',
    ['actions'],
    (call) => ({ body: found(call.state.artifacts[Number(call.params[0])]).zip }),
  ],
];

function since<T extends Comment>({ url }: Call, comments: T[]): T[] {
  return comments.filter(({ updated_at }) => updated_at >= (url.searchParams.get('since') ?? ''));
}

function listReviewComments(call: Call): Reply {
  const { state } = call;
  const present = (one) =>
    presentReviewComment(
      state,
      state.pulls.find(({ number }) => number === one.pull),
      one,
    );
  return paginate(call, since(call, state.reviewComments), present);
}

function listIssues(call: Call): Reply {
  const [creator, state = 'open'] = ['creator', 'state'].map(
    (name) => call.url.searchParams.get(name) ?? undefined,
  );
  const issues = call.state.tracker.filter(
    (issue) => (!creator || issue.user.login === creator) && [issue.state, 'all'].includes(state),
  );
  return paginate(call, issues.toReversed(), (issue) => issue);
}

function createIssue(call: Call): Reply {
  const issue = {
    number: 5000 + call.state.tracker.length,
    user: call.viewer.user,
    state: 'open',
    title: '',
    body: '',
  };
  const reply = edit(call, issue);
  call.state.tracker.push(issue);
  return { ...reply, status: 201 };
}

function edit({ body }: Call, issue: object): Reply {
  if (isTooLong((body.body as string) ?? '')) throw new Refusal(422, TOO_LONG);
  if (((body.title as string) ?? '').length > 256)
    throw new Refusal(422, 'Title is too long (maximum is 256 characters)');
  return { body: Object.assign(issue, body) };
}

function readContents({ state: { repo }, params: [path] }: Call): Reply {
  found(repo.git('ls-tree', 'main', '--', path) || undefined);
  return {
    body: {
      type: 'file',
      encoding: 'base64',
      content: Buffer.from(repo.git('show', `main:${path}`)).toString('base64'),
    },
  };
}

function listArtifacts({ state }: Call, isWanted: (run: number) => boolean): Reply {
  const all = state.artifacts.map(({ name, run }, id) => ({
    id,
    name,
    expired: false,
    workflow_run: { id: run },
  }));
  const artifacts = all.filter(({ workflow_run }) => isWanted(workflow_run.id)).reverse();
  return { body: { total_count: artifacts.length, artifacts } };
}
