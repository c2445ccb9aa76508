import { Refusal } from '../../errors.ts';
import { orNothing } from '../host-error.ts';
import type { GitHub } from './client.ts';

export interface Item {
  number: number;
  isPull: boolean;
  title: string;
  labels: string[];
}

/** What issues, pull requests, comments and reviews have in common. */
export interface Writing {
  number?: number;
  title?: string;
  body?: string | null;
  state?: string;
  path?: string;
  line?: number;
  user: { login: string } | null;
  author_association?: string;
  labels?: Labels;
  created_at?: string;
  closed_at?: string | null;
  merged_at?: string | null;
  pull_request?: object;
}

type Labels = readonly (string | { name?: string })[];

export function labelNames(labels: Labels = []): string[] {
  return labels.flatMap((label) => (typeof label === 'string' ? label : (label.name ?? [])));
}

export async function readItem({ octokit, at }: GitHub, number: number): Promise<Item | undefined> {
  const data = (await orNothing(octokit.rest.issues.get({ ...at, issue_number: number }), 404, 410))?.data;
  if (!data || !isHere(data, at)) return undefined;
  return { number, isPull: Boolean(data.pull_request), title: data.title, labels: labelNames(data.labels) };
}

export function listLabels({ octokit, at }: GitHub): Promise<{ name: string; description: string | null }[]> {
  return octokit.paginate(octokit.rest.issues.listLabelsForRepo, { ...at, per_page: 100 });
}

/** In this repository alone, whatever else the token can see. */
export async function searchItems(
  { octokit, at }: GitHub,
  query: string,
  page = 1,
): Promise<{ items: Writing[]; total: number }> {
  if (/\b(repo|org|user|owner):/i.test(query))
    throw new Refusal('A search covers this repository only. Leave out repo:, org: and user:.');
  const q = `repo:${at.owner}/${at.repo} ${query}`;
  const { data } = await octokit.request('GET /search/issues', { q, page, per_page: 20 });
  const items = data.items.filter((item) => isHere(item, at));
  // With OR, a query can reach further. Even a count would tell of that.
  return { items, total: items.length < data.items.length ? items.length : data.total_count };
}

/** A transferred issue answers from its new repository, and a sub-issue may be in another. Either may be private. */
export function isHere(
  { repository_url: url }: { repository_url: string },
  { owner, repo }: GitHub['at'],
): boolean {
  return url.toLowerCase().endsWith(`/repos/${owner}/${repo}`.toLowerCase());
}
