import { below, join } from './paths.ts';

/** A folder that stands for a namespace, written with slashes. The folders under it follow suit. */
export interface Root {
  namespace: string;
  folder: string;
}

export const toSlashes = (name: string): string => name.split(/[.\\]/).filter(Boolean).join('/');

/** The root that a file implies: its folder and its namespace, less the end they share. */
export function inferRoot(folder: string, namespace: string): Root {
  const folders = folder.split('/');
  const names = namespace.split('/');
  while (names.length > 0 && names.at(-1) === folders.at(-1)) {
    names.pop();
    folders.pop();
  }
  return { namespace: names.join('/'), folder: folders.join('/') };
}

/** Where each root would put a namespace or a name in it. */
export function placesOf(roots: readonly Root[], name: string): string[] {
  const places = roots.flatMap(({ namespace, folder }) => {
    const rest = below(namespace, name);
    return rest === undefined ? [] : [join(folder, rest)];
  });
  return [...new Set(places)];
}
