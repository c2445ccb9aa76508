import { memoize } from '../../memoize.ts';
import type { Layout } from './layout.ts';
import { fieldsOf, stringsOf } from './manifest.ts';
import { ancestorsOf, folderOf, join } from './paths.ts';
import type { Resolution, Scheme } from './scheme.ts';

const PART = /^part[ \t]+['"]([^'"\n]+)/gm;
const PART_OF = /^part[ \t]+of[ \t]+['"]([^'"\n]+)/m;
const DEPENDENCY_TABLES = ['dependency_overrides', 'dependencies', 'dev_dependencies'];

export function createDartScheme(layout: Layout): Scheme {
  /** The packages that a folder's pubspec, workspace or Melos file places in the repository. */
  const packagesIn = memoize(async (folder: string): Promise<(readonly [unknown, string])[]> => {
    const pubspec = await layout.manifest(join(folder, 'pubspec.yaml'));
    const melos = await layout.manifest(join(folder, 'melos.yaml'));
    const linked = DEPENDENCY_TABLES.flatMap((table) => Object.values(fieldsOf(pubspec[table])))
      .flatMap((dependency) => stringsOf(fieldsOf(dependency).path))
      .map((path) => join(folder, path));
    const members = await layout.expand(folder, [pubspec.workspace, melos.packages].flatMap(stringsOf));
    return Promise.all(
      [folder, ...linked, ...members].map(
        async (it) => [(await layout.manifest(join(it, 'pubspec.yaml'))).name, it] as const,
      ),
    );
  });

  async function resolve(from: string, uri: string): Promise<Resolution> {
    if (uri.startsWith('dart:')) return { files: [], package: uri };
    const [, name, path = ''] = /^package:([^/]+)\/(.*)/.exec(uri) ?? [];
    if (!name) return { files: await layout.firstFile([join(folderOf(from), uri)]) };
    const packages = (await Promise.all(ancestorsOf(from).map(packagesIn))).flat();
    const folder = packages.find(([known]) => known === name)?.[1];
    if (folder === undefined) return { files: [], package: name };
    const files = await layout.firstFile([join(folder, 'lib', path)]);
    const isOwn = (await layout.nearest(from, 'pubspec.yaml')) === join(folder, 'pubspec.yaml');
    return isOwn ? { files } : { files, package: name };
  }

  return {
    hasImplicitReceiver: true,
    forwarding: /^(export|part)\s+['"]/m,
    resolve: (from, { specifier }) => resolve(from, specifier),
    /** The library that a part belongs to, and all of its parts. */
    async siblings(path) {
      const owner = PART_OF.exec(await layout.text(path))?.[1];
      const [library = path] = owner ? (await resolve(path, owner)).files : [];
      const parts = [...(await layout.text(library)).matchAll(PART)].map(([, uri = '']) =>
        resolve(library, uri),
      );
      return [library, ...(await Promise.all(parts)).flatMap(({ files }) => files)];
    },
  };
}
