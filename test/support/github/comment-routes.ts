import {
  type Call,
  findItem,
  findPull,
  found,
  isTooLong,
  paginate,
  Refusal,
  type Reply,
  type Route,
  refuseAccess,
  TOO_LONG,
} from './call.ts';
import { presentComment, presentReviewComment, REACTIONS } from './payloads.ts';
import type { Comment, Permission, ReviewComment } from './types.ts';

const ISSUES: Permission[] = ['issues', 'pull-requests'];
const PULLS: Permission[] = ['pull-requests'];

export const commentRoutes: Route[] = [
  ['GET /issues/(\\d+)/comments', ISSUES, (call) => list(call, call.state.issueComments)],
  ['POST /issues/(\\d+)/comments', ISSUES, createIssueComment],
  ['GET /pulls/(\\d+)/comments', PULLS, (call) => list(call, call.state.reviewComments)],
  // Only the empty request that asks whether a token may write is served here.
  ['POST /pulls/(\\d+)/comments', PULLS, () => refuseField('body', 'Body cannot be blank')],
  ['POST /pulls/(\\d+)/comments/(\\d+)/replies', PULLS, createReply],
  ...listSharedRoutes('issues', ISSUES, (call) => findById(call.state.issueComments, call.params[0])),
  ...listSharedRoutes('pulls', PULLS, (call) => findById(call.state.reviewComments, call.params[0])),
];

function listSharedRoutes(kind: string, needs: Permission[], find: (call: Call) => Comment): Route[] {
  const path = `/${kind}/comments/(\\d+)`;
  return [
    [`GET ${path}`, needs, (call) => ({ body: present(call, find(call)) })],
    [`PATCH ${path}`, needs, (call) => edit(call, find(call))],
    [`GET ${path}/reactions`, needs, (call) => listReactions(call, find(call))],
    [`POST ${path}/reactions`, needs, (call) => react(call, find(call))],
  ];
}

function findById<T extends Comment>(comments: T[], id: string | undefined): T {
  return found(comments.find((comment) => comment.id === Number(id)));
}

function present({ state }: Call, comment: Comment | ReviewComment): object {
  if (!('path' in comment)) return presentComment(state, comment);
  return presentReviewComment(
    state,
    found(state.pulls.find((pull) => pull.number === comment.pull)),
    comment,
  );
}

function refuseField(field: string, message: string): never {
  throw new Refusal(422, 'Validation Failed', [
    { resource: 'Comment', code: 'unprocessable', field, message },
  ]);
}

function readBody({ body: { body } }: Call): string {
  if (typeof body !== 'string' || body.trim() === '') refuseField('body', 'Body cannot be blank');
  if (isTooLong(body)) refuseField('body', TOO_LONG);
  return body;
}

function list(call: Call, comments: Comment[]): Reply {
  const { number } = findItem(call);
  return paginate(
    call,
    comments.filter((comment) => comment.pull === number),
    (comment) => present(call, comment),
  );
}

function createIssueComment(call: Call): Reply {
  return {
    status: 201,
    body: present(
      call,
      call.state.addIssueComment(findItem(call, 'write'), call.viewer.user, readBody(call)),
    ),
  };
}

function createReply(call: Call): Reply {
  const root = findById(call.state.reviewComments, call.params[1]);
  if (root.in_reply_to_id) refuseField('in_reply_to', 'Replies to replies are not supported');
  return {
    status: 201,
    body: present(call, call.state.addReply(findPull(call), root, call.viewer.user, readBody(call))),
  };
}

function edit(call: Call, comment: Comment): Reply {
  if (comment.user?.login !== call.viewer.user.login) refuseAccess(call.viewer);
  call.state.editComment(comment, call.viewer.user, readBody(call));
  return { body: present(call, comment) };
}

function listReactions(call: Call, { reactions }: Comment): Reply {
  const content = call.url.searchParams.get('content');
  return paginate(
    call,
    reactions.filter((reaction) => content === null || reaction.content === content),
  );
}

function react({ state, viewer, body: { content } }: Call, comment: Comment): Reply {
  if (typeof content !== 'string' || !Object.hasOwn(REACTIONS, content))
    refuseField('content', 'Content is not included in the list');
  const existing = comment.reactions.find(
    (reaction) => reaction.user === viewer.user && reaction.content === content,
  );
  return existing
    ? { body: existing }
    : { status: 201, body: state.addReaction(comment, viewer.user, content) };
}
