import { readSpend, today } from '../../plan/spend.ts';
import type { GitHub } from './client.ts';
import { findOwnLogin } from './identity.ts';

/** What every instance has recorded today in this repository. A comment that recorded spend today was edited today. */
export async function readSpentToday(github: GitHub): Promise<number> {
  const { octokit, at } = github;
  const since = { ...at, since: `${today()}T00:00:00Z`, per_page: 100 };
  const [own, ...lists] = await Promise.all([
    findOwnLogin(github),
    octokit.paginate(octokit.rest.issues.listCommentsForRepo, since),
    octokit.paginate(octokit.rest.pulls.listReviewCommentsForRepo, since),
  ]);
  return lists
    .flat()
    .reduce(
      (sum, { user, body }) => sum + (user?.login === own ? (readSpend(body ?? '')[today()] ?? 0) : 0),
      0,
    );
}
