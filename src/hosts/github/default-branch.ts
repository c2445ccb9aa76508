import { orNothing } from '../host-error.ts';
import type { GitHub } from './client.ts';

/** For a task that needs its settings and no change. One request is cheaper than a fetch. */
export async function readDefaultBranchFile(
  { octokit, at }: GitHub,
  path: string,
): Promise<Uint8Array | undefined> {
  const data = (await orNothing(octokit.rest.repos.getContent({ ...at, path }), 404))?.data;
  return data && 'content' in data ? Buffer.from(data.content, 'base64') : undefined;
}
