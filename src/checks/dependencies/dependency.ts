import type { Tree } from '../../repo/tree.ts';

export interface Dependency {
  /** The package, as its registry knows it. */
  name: string;
  /** The same for every spelling and every major version of one package. */
  key: string;
  /** What the manifest calls it, which differs from `name` for an alias. */
  label: string;
  /** `remote` is a git repository or a URL. `indirect` is listed only because another package needs it. */
  origin: 'registry' | 'remote' | 'local' | 'indirect';
  /** A version range or an address, as written. Empty for any version. */
  spec: string;
}

export interface ManifestReader {
  /** Throws if the text does not parse. */
  read(text: string): Dependency[];
  /** What consecutive lines from anywhere in a manifest show. */
  readExcerpt(lines: readonly string[]): Dependency[];
  /** For a format that asks for a workspace's own package just as for any other. */
  isInWorkspace?(tree: Tree, manifest: string, name: string): Promise<boolean>;
}

export function declare(
  name: string,
  origin: Dependency['origin'],
  spec: unknown,
  names: Partial<Pick<Dependency, 'key' | 'label'>> = {},
): Dependency {
  const written = typeof spec === 'string' || typeof spec === 'number' ? String(spec).trim() : '';
  return { name, key: name, label: name, origin, spec: written, ...names };
}
