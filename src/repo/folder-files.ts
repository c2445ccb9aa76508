import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join, posix, sep } from 'node:path';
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
  const names = (folder: string): Promise<string[]> => readdir(join(root, folder)).catch(() => []);
  const bytes = async (path: string): Promise<Uint8Array | undefined> => {
    const real = await realpath(join(root, path)).catch(() => undefined);
    // A link may lead anywhere, and what is read here is sent to a model.
    if (!real?.startsWith(join(await realpath(root), sep))) return undefined;
    return (await stat(real)).isFile() ? readFile(real) : undefined;
  };
  return { list, names, bytes };
}
