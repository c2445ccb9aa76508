import { memoizeSuccess } from '../../memoize.ts';
import type { Files } from '../../repo/files.ts';
import { orNothing } from '../host-error.ts';
import type { GitHub } from './client.ts';

/** For a task that needs its settings and no change. A request or two is cheaper than a fetch. */
export function defaultBranchFiles({ octokit, at }: GitHub, tip?: string): Files {
  const read = memoizeSuccess(
    async (path: string) =>
      (await orNothing(octokit.rest.repos.getContent({ ...at, path, ref: tip }), 404))?.data,
  );
  const entries = async (folder: string): Promise<{ name: string; path: string; type: string }[]> => {
    const data = await read(folder);
    return Array.isArray(data) ? data : [];
  };
  const list = async (folder: string): Promise<string[]> =>
    (
      await Promise.all(
        (await entries(folder)).map(async ({ path, type }) => (type === 'dir' ? list(path) : [path])),
      )
    ).flat();
  return {
    list,
    names: async (folder) => (await entries(folder)).map(({ name }) => name),
    async bytes(path) {
      const data = await read(path);
      return data && 'content' in data ? Buffer.from(data.content, 'base64') : undefined;
    },
  };
}
