import {
  findHeadOwner,
  presentComment,
  presentIssue,
  presentPlainIssue,
  presentPull,
  presentRepository,
  presentReviewComment,
} from './payloads.ts';
import type { GitHubState } from './state.ts';
import type { Comment, Issue, Pull, ReviewComment } from './types.ts';

export interface WorkflowEvent {
  name: string;
  payload: Record<string, unknown>;
}

export function pullRequestEvent(
  state: GitHubState,
  pull: Pull,
  { name = 'pull_request', action = 'opened' } = {},
): WorkflowEvent {
  const shared = { action, repository: presentRepository(state), sender: state.user(pull.author) };
  return { name, payload: { ...shared, number: pull.number, pull_request: presentPull(state, pull) } };
}

export function commentEvent(
  state: GitHubState,
  pull: Pull,
  comment: Comment | ReviewComment,
): WorkflowEvent {
  const shared = { action: 'created', repository: presentRepository(state), sender: comment.user };
  if ('path' in comment) {
    const payload = {
      ...shared,
      comment: presentReviewComment(state, pull, comment),
      pull_request: presentPull(state, pull),
    };
    return { name: 'pull_request_review_comment', payload };
  }
  return {
    name: 'issue_comment',
    payload: { ...shared, comment: presentComment(state, comment), issue: presentIssue(state, pull) },
  };
}

export function workflowRunEvent(state: GitHubState, pull: Pull): WorkflowEvent {
  const run = {
    id: 2 ** 34,
    event: 'pull_request',
    conclusion: 'success',
    head_sha: state.repo.sha(pull.head),
    head_branch: pull.head,
    head_repository: presentRepository(state, findHeadOwner(state, pull)),
    pull_requests: pull.fork ? [] : [{ number: pull.number }],
  };
  return {
    name: 'workflow_run',
    payload: { action: 'completed', repository: presentRepository(state), workflow_run: run },
  };
}

/** An `issues` event, or with `comment` an `issue_comment` one. */
export function issueEvent(
  state: GitHubState,
  issue: Issue,
  { sender = 'maintainer', comment, action = comment ? 'created' : 'opened' }: Record<string, string> = {},
): WorkflowEvent {
  const user = state.user(sender);
  const payload = {
    action,
    repository: presentRepository(state),
    sender: user,
    issue: presentPlainIssue(state, issue),
  };
  return comment
    ? { name: 'issue_comment', payload: { ...payload, comment: { id: 1, body: comment, user } } }
    : { name: 'issues', payload };
}
