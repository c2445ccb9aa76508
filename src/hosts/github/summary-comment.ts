import { readMarker } from '../../plan/marker.ts';
import { orNothing } from './client.ts';
import type { Place } from './forum.ts';

export async function upsertSummary(place: Place, body: string): Promise<void> {
  const { github, pull, log } = place;
  const { octokit, at } = github;
  const existing = await findSummary(place);
  if (existing) {
    if (await isNewer(place, existing.head)) {
      log.info('A newer commit has been reviewed meanwhile, so its summary stays.');
      return;
    }
    if (await orNothing(octokit.rest.issues.updateComment({ ...at, comment_id: existing.id, body }), 404))
      return;
  }
  await octokit.rest.issues.createComment({ ...at, issue_number: pull.number, body });
}

async function findSummary({
  github,
  pull,
  name,
  ownLogin,
}: Place): Promise<{ id: number; head: string } | undefined> {
  const { octokit, at } = github;
  const [comments, own] = await Promise.all([
    octokit.paginate(octokit.rest.issues.listComments, { ...at, issue_number: pull.number, per_page: 100 }),
    ownLogin(),
  ]);
  return comments
    .flatMap(({ id, user, body }) => {
      const marker = readMarker(body);
      return user?.login === own && marker?.kind === 'summary' && marker.name === name
        ? [{ id, head: marker.payload }]
        : [];
    })
    .at(-1);
}

async function isNewer({ github, pull }: Place, summarised: string): Promise<boolean> {
  if (summarised === pull.head) return false;
  const { data } = await github.octokit.rest.pulls.get({ ...github.at, pull_number: pull.number });
  return data.head.sha === summarised;
}
