import { readMarker } from '../../plan/marker.ts';
import type { InlineComment, ReviewWrite } from '../../plan/plan.ts';
import { WriteRefused } from '../host.ts';
import { GitHubError } from './client.ts';
import type { Place } from './forum.ts';

const EVENTS = { approve: 'APPROVE', request_changes: 'REQUEST_CHANGES', comment: 'COMMENT' } as const;
const SIDES = { old: 'LEFT', new: 'RIGHT' } as const;

interface PostedReview {
  state: string;
  body: string;
  user: { login: string; type: string } | null;
}

function listReviews({ github: { octokit, at }, pull }: Place): Promise<PostedReview[]> {
  return octokit.paginate(octokit.rest.pulls.listReviews, { ...at, pull_number: pull.number, per_page: 100 });
}

/** The people whose last verdict asks for changes. A later comment does not lift one. */
export async function listChangeRequesters(place: Place): Promise<string[]> {
  const [reviews, own] = await Promise.all([listReviews(place), place.ownLogin()]);
  const verdicts = new Map<string, string>();
  for (const { user, state, body } of reviews) {
    const isOurs = user?.login === own && readMarker(body) !== undefined;
    if (isOurs || user?.type === 'Bot' || state === 'COMMENTED' || state === 'PENDING') continue;
    verdicts.set(user?.login ?? 'a deleted account', state);
  }
  return [...verdicts].filter(([, state]) => state === 'CHANGES_REQUESTED').map(([login]) => login);
}

export async function submitReview(place: Place, write: ReviewWrite): Promise<void> {
  if (await isPosted(place, write)) return;
  const { github, pull } = place;
  try {
    await github.octokit.rest.pulls.createReview({
      ...github.at,
      pull_number: pull.number,
      commit_id: pull.head,
      event: EVENTS[write.verdict],
      body: write.body,
      comments: write.comments.map(toComment),
    });
  } catch (error) {
    throw asRefusal(error, write) ?? error;
  }
}

async function isPosted(place: Place, write: ReviewWrite): Promise<boolean> {
  const [reviews, own] = await Promise.all([listReviews(place), place.ownLogin()]);
  const wanted = readMarker(write.body);
  return reviews.some(({ user, body, state }) => {
    const marker = readMarker(body);
    return (
      user?.login === own &&
      state !== 'PENDING' &&
      marker?.name === wanted?.name &&
      marker?.payload === wanted?.payload
    );
  });
}

function toComment({ path, side, line, endLine, body }: InlineComment): {
  path: string;
  body: string;
  line: number;
  side: string;
} {
  const range = line < endLine && { start_line: line, start_side: SIDES[side] };
  return { path, body, line: endLine, side: SIDES[side], ...range };
}

/** GitHub never says which comment it dislikes, and publishes no list of its reasons. */
function asRefusal(error: unknown, write: ReviewWrite): WriteRefused | undefined {
  if (!(error instanceof GitHubError) || error.status !== 422) return undefined;
  const cause = { cause: error };
  if (write.verdict !== 'comment' && /not permitted to approve/i.test(error.said)) {
    const setting = '"Allow GitHub Actions to create and approve pull requests"';
    return new WriteRefused(
      'verdict',
      `GitHub refused the approval. Turn on ${setting} in the repository's settings.`,
      cause,
    );
  }
  if (write.verdict !== 'comment' && /your own pull request/i.test(error.said)) {
    return new WriteRefused(
      'verdict',
      "GitHub refused the verdict, because the token belongs to the pull request's author.",
      cause,
    );
  }
  if (write.comments.length === 0) return undefined;
  return new WriteRefused(
    'anchors',
    'GitHub refused the inline comments, so the findings are listed here.',
    cause,
  );
}
