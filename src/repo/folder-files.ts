import { readdir, readFile, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Files } from './files.ts';

/** Files on disk, for the settings and rules of a person's own change. */
export function folderFiles(root: string): Files {
  const list = async (folder: string): Promise<string[]> => {
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => []);
    const lists = entries.map(async (entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? list(path) : [path];
    });
    return (await Promise.all(lists)).flat();
  };
  const bytes = async (path: string): Promise<Uint8Array | undefined> => {
    if (path.split(/[\\/]/).includes('..')) return undefined;
    const found = await stat(join(root, path)).catch(() => undefined);
    return found?.isFile() ? readFile(join(root, path)) : undefined;
  };
  return { list, bytes };
}
