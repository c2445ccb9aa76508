import { renderMarker } from '../../plan/marker.ts';
import type { IssueWrite } from '../../plan/tracker-writes.ts';
import type { GitHub } from './client.ts';
import { findOwnLogin, readOwnMarker } from './identity.ts';

export interface OwnIssue {
  number: number;
  /** The payload of its marker. */
  key: string;
  body: string;
}

/** The issues that this instance opened, the newest first. */
export async function listOwnIssues(github: GitHub, name: string): Promise<OwnIssue[]> {
  const { octokit, at } = github;
  const creator = await findOwnLogin(github);
  const issues = await octokit.paginate(octokit.rest.issues.listForRepo, {
    ...at,
    creator,
    state: 'all',
    per_page: 100,
  });
  return issues.flatMap((issue) => {
    const marker = readOwnMarker(issue, creator, name);
    return marker?.kind === 'issue'
      ? [{ number: issue.number, key: marker.payload, body: issue.body ?? '' }]
      : [];
  });
}

/** Keeps one issue for each key. */
export async function upsertIssue(
  github: GitHub,
  name: string,
  { key, title, body: text, reopen }: IssueWrite,
): Promise<void> {
  const { octokit, at } = github;
  const body = `${renderMarker('issue', name, key)}\n${text}`;
  const existing = (await listOwnIssues(github, name)).find((issue) => issue.key === key);
  if (existing)
    await octokit.rest.issues.update({
      ...at,
      issue_number: existing.number,
      title,
      body,
      ...(reopen && { state: 'open' }),
    });
  else await octokit.rest.issues.create({ ...at, title, body });
}
