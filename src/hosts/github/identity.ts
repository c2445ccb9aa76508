import { type GitHub, orNothing } from './client.ts';

/** The login that our comments carry, as the REST API spells it. */
export async function findOwnLogin({ octokit }: GitHub): Promise<string> {
  // Only a personal token may ask for its user.
  const user = await orNothing(octokit.rest.users.getAuthenticated(), 403, 404);
  if (user) return user.data.login;

  const app = await octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }').then(
    ({ viewer }) => viewer.login,
    () => 'github-actions',
  );
  return app.endsWith('[bot]') ? app : `${app}[bot]`;
}
