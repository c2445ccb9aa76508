import type { GitHubState } from './state.ts';
import type { Comment, DraftComment, Pull, Review, ReviewComment } from './types.ts';

export interface Person {
  comment(body: string): Comment;
  reply(root: ReviewComment, body: string): ReviewComment;
  edit(comment: Comment, body: string): void;
  react(comment: Comment, content: string): void;
  resolve(root: ReviewComment): void;
  review(state: Review['state'], body?: string, comments?: DraftComment[]): Review;
  requestChanges(body?: string): Review;
}

/** Acts on a pull request from the web page, where no token is involved. */
export function actAs(state: GitHubState, pull: Pull, login: string | null): Person {
  const user = state.user(login);
  const review: Person['review'] = (verdict, body = '', comments = []) =>
    state.addReview(pull, { user, body, state: verdict, commit_id: state.repo.sha(pull.head) }, comments);
  return {
    review,
    requestChanges: (body = 'Please change this.') => review('CHANGES_REQUESTED', body),
    comment: (body) => state.addIssueComment(pull, user, body),
    reply: (root, body) => state.addReply(pull, root, user, body),
    edit: (comment, body) => state.editComment(comment, user, body),
    react: (comment, content) => void state.addReaction(comment, user, content),
    resolve(root) {
      const thread = state.threads.find((each) => each.root.id === root.id);
      if (!thread) throw new Error(`Comment ${root.id} starts no thread.`);
      Object.assign(thread, { isResolved: true, resolvedBy: user });
    },
  };
}
