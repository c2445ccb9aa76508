import {
  type Call,
  findPull,
  found,
  isTooLong,
  paginate,
  Refusal,
  type Reply,
  type Route,
  refuse,
  TOO_LONG,
} from './call.ts';
import { type ChangedFile, locateLine } from './diff.ts';
import { findAssociation } from './payloads.ts';
import type { DraftComment, Pull, Review } from './types.ts';

const STATES: Record<string, Review['state']> = {
  APPROVE: 'APPROVED',
  REQUEST_CHANGES: 'CHANGES_REQUESTED',
  COMMENT: 'COMMENTED',
};
const COMMENT_KEYS = new Set(['path', 'body', 'line', 'side', 'start_line', 'start_side', 'position']);

export const reviewRoutes: Route[] = [
  [
    'GET /pulls/(\\d+)/reviews',
    ['pull-requests'],
    (call) => paginate(call, listVisible(call), (review) => present(call, review)),
  ],
  ['POST /pulls/(\\d+)/reviews', ['pull-requests'], createReview],
  ['PUT /pulls/(\\d+)/reviews/(\\d+)/dismissals', ['pull-requests'], dismissReview],
  ['DELETE /pulls/(\\d+)/reviews/(\\d+)', ['pull-requests'], deleteReview],
];

function present({ state }: Call, { pull: _pull, ...review }: Review): object {
  return {
    ...review,
    node_id: `PRR_${review.id}`,
    author_association: findAssociation(state, review.user?.login),
  };
}

function listVisible(call: Call): Review[] {
  const { number } = findPull(call);
  return call.state.reviews.filter(
    (review) => review.pull === number && (review.state !== 'PENDING' || review.user === call.viewer.user),
  );
}

function findReview(call: Call): Review {
  return found(listVisible(call).find((review) => review.id === Number(call.params[1])));
}

function createReview(call: Call): Reply {
  const { state, viewer } = call;
  const pull = findPull(call);
  const input = call.body as { commit_id?: string; event?: string; body?: string; comments?: DraftComment[] };
  const { commit_id: commit = state.repo.sha(pull.head), event, body = '', comments = [] } = input;
  const verdict = event === undefined ? 'PENDING' : STATES[event];
  if (!verdict) refuse('Variable $event of type PullRequestReviewEvent was provided invalid value');
  if (!/^[0-9a-f]{40}$/.test(commit))
    refuse('Variable $commitOID of type GitObjectID was provided invalid value');
  comments.forEach(checkShape);
  if (!state.repo.find(commit) || state.mergeBase(state.repo.sha(pull.base), commit) === commit) {
    refuse('The commitOID is not part of the pull request');
  }
  checkVerdict(call, pull, verdict);
  if ([body, ...comments.map((comment) => comment.body)].some(isTooLong)) refuse(TOO_LONG);
  if (body.trim() === '' && comments.length === 0) {
    if (verdict === 'COMMENTED') refuse('');
    if (verdict === 'CHANGES_REQUESTED')
      refuse('You need to leave a comment indicating the requested changes.');
  }
  const causes = comments.flatMap((comment) => findAnchorFault(state.files(pull, commit), comment) ?? []);
  if (causes.length > 0) refuse(...causes);
  return {
    body: present(
      call,
      state.addReview(pull, { user: viewer.user, body, state: verdict, commit_id: commit }, comments),
    ),
  };
}

function checkShape(comment: DraftComment, index: number): void {
  const refuseField = (key: string, cause: string): never =>
    refuse(
      `Variable $threads of type [DraftPullRequestReviewThread] was provided invalid value for ${index}.${key} (${cause})`,
    );
  for (const key of Object.keys(comment)) {
    if (!COMMENT_KEYS.has(key)) refuseField(key, 'Field is not defined on DraftPullRequestReviewThread');
  }
  if (!Number.isInteger(comment.line)) refuseField('position', 'Expected value to not be null');
  for (const key of ['path', 'body'] as const) {
    if (!comment[key]) refuseField(key, 'Expected value to not be null');
  }
}

function checkVerdict(call: Call, pull: Pull, verdict: Review['state']): void {
  const { login } = call.viewer.user;
  if (listVisible(call).some((review) => review.state === 'PENDING'))
    refuse('User can only have one pending review per pull request');
  if (login === pull.author && verdict === 'APPROVED') refuse('Can not approve your own pull request');
  if (login === pull.author && verdict === 'CHANGES_REQUESTED')
    refuse('Can not request changes on your own pull request');
  if (login === 'github-actions[bot]' && verdict === 'APPROVED' && !call.state.actionsCanApprove) {
    refuse('GitHub Actions is not permitted to approve pull requests.');
  }
}

/** Where GitHub has answered both ways over time, this takes the stricter one. */
function findAnchorFault(files: ChangedFile[], comment: DraftComment): string | undefined {
  const file = files.find(({ filename }) => filename === comment.path);
  if (!file) return 'Path could not be resolved';
  const { patch = '' } = file;
  const side = comment.side ?? 'RIGHT';
  const end = locateLine(patch, side, comment.line);
  if (!end) return 'Line could not be resolved';
  if (typeof comment.start_line !== 'number') return undefined;
  const start = locateLine(patch, comment.start_side ?? side, comment.start_line);
  if (!start || start.row >= end.row) return 'Start position could not be resolved';
  return start.hunk === end.hunk
    ? undefined
    : 'Pull request review thread start line must be part of the same hunk as the line.';
}

function dismissReview(call: Call): Reply {
  const review = findReview(call);
  if (!call.body.message) throw new Refusal(422, 'Invalid request.\n\n"message" wasn\'t supplied.');
  if (review.state !== 'APPROVED' && review.state !== 'CHANGES_REQUESTED') {
    refuse(`Can not dismiss a ${review.state.toLowerCase()} pull request review`);
  }
  review.state = 'DISMISSED';
  return { body: present(call, review) };
}

function deleteReview(call: Call): Reply {
  const { reviews, reviewComments, threads } = call.state;
  const review = findReview(call);
  if (review.state !== 'PENDING') refuse('Can not delete a non-pending pull request review');
  for (const thread of threads.filter(({ root }) => root.pull_request_review_id === review.id)) {
    threads.splice(threads.indexOf(thread), 1);
    reviewComments.splice(reviewComments.indexOf(thread.root), 1);
  }
  reviews.splice(reviews.indexOf(review), 1);
  return { body: present(call, review) };
}
