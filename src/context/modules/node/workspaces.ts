import { memoize } from '../../../memoize.ts';
import type { Layout } from '../layout.ts';
import { fieldsOf, stringsOf } from '../manifest.ts';
import { ancestorsOf, join } from '../paths.ts';

export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const segments = specifier.split('/');
  const length = specifier.startsWith('@') ? 2 : 1;
  return { name: segments.slice(0, length).join('/'), subpath: segments.slice(length).join('/') };
}

/** The packages of npm, Yarn and pnpm workspaces. */
export class Workspaces {
  readonly #layout: Layout;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** The folder of the package that `from` knows as `name`. */
  async find(from: string, name: string): Promise<string | undefined> {
    for (const folder of ancestorsOf(from)) {
      const manifest = await this.#layout.manifest(join(folder, 'package.json'));
      if (manifest.name === name && manifest.exports) return folder;
      const range = fieldsOf(manifest.dependencies)[name] ?? fieldsOf(manifest.devDependencies)[name];
      const linked = /^(?:file|link|portal):(.+)/.exec(stringsOf(range)[0] ?? '')?.[1];
      const found = linked ? join(folder, linked) : (await this.#members(folder)).get(name);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  readonly #members = memoize(async (root: string): Promise<Map<unknown, string>> => {
    const { workspaces } = await this.#layout.manifest(join(root, 'package.json'));
    const pnpm = await this.#layout.manifest(join(root, 'pnpm-workspace.yaml'));
    const globs = [workspaces, fieldsOf(workspaces).packages, pnpm.packages].flatMap(stringsOf);
    const members = (await this.#layout.expand(root, globs)).map(
      async (folder) => [(await this.#layout.manifest(join(folder, 'package.json'))).name, folder] as const,
    );
    // Of two packages with one name, the first listed wins.
    return new Map((await Promise.all(members)).reverse());
  });
}
