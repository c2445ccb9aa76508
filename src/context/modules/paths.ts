import { posix } from 'node:path';

/** Joins paths of a tree, whose root is `''`. One that climbs out keeps its `..`, and so names nothing. */
export function join(...parts: string[]): string {
  const path = posix.join('.', ...parts).replace(/\/$/, '');
  return path === '.' ? '' : path;
}

export const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const stemOf = (path: string): string => nameOf(path).replace(/\.[^.]*$/, '');

/** The folders that hold `path`, from its own up to the root. */
export function ancestorsOf(path: string): string[] {
  const folders = [folderOf(path)];
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) folders.push(folderOf(folder));
  return folders;
}

/** `a/b/c`, `a/b`, `a`: an import may name something inside a file, so its end is dropped bit by bit. */
export function prefixesOf(segments: readonly string[]): string[] {
  return segments.map((_, dropped) => segments.slice(0, segments.length - dropped).join('/'));
}

/** What follows `prefix`, when `path` is it or lies under it. */
export function below(prefix: string, path: string): string | undefined {
  if (prefix === '') return path;
  return path === prefix || path.startsWith(`${prefix}/`) ? path.slice(prefix.length + 1) : undefined;
}
