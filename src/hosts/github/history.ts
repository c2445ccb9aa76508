import { HISTORY_LENGTH, type History } from '../../repo/history.ts';
import { HostError } from '../host-error.ts';
import type { GitHub } from './client.ts';

/** Asks GitHub for the history that a shallow clone lacks. Nothing when it does not answer. */
export async function askHistory(
  { octokit, at }: GitHub,
  sha: string,
  path: string,
): Promise<History | undefined> {
  try {
    const { data } = await octokit.rest.repos.listCommits({ ...at, sha, path, per_page: HISTORY_LENGTH });
    const commits = data.map(({ sha: id, commit }) => ({
      id,
      date: commit.committer?.date?.slice(0, 'YYYY-MM-DD'.length) ?? '',
      subject: commit.message.split(/\r?\n/, 1).join(''),
    }));
    return { commits, isPartial: false };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return undefined;
  }
}

/** A line for each of the first fifty. */
export async function listCommitsBetween(
  { octokit, at }: GitHub,
  base: string,
  head: string,
): Promise<string[]> {
  const { data } = await octokit.rest.repos.compareCommitsWithBasehead({
    ...at,
    basehead: `${base}...${head}`,
    per_page: 50,
  });
  return data.commits.map(({ sha, commit }) => `${sha.slice(0, 7)} ${commit.message.split('\n')[0]}`);
}
