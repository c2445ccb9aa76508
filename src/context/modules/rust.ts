import { memoize } from '../../memoize.ts';
import type { Layout } from './layout.ts';
import { fieldsOf, stringsOf } from './manifest.ts';
import { ancestorsOf, folderOf, join, prefixesOf, stemOf } from './paths.ts';
import type { Resolution, Scheme } from './scheme.ts';

/** A module's own file, and the folder of its submodules. */
interface Module {
  file: string;
  folder: string;
}

const OWNS_ITS_FOLDER = /(^|\/)(mod|lib|main)\.rs$/;
const TARGET = /^(build|(src\/bin|tests|examples|benches)\/[^/]+)\.rs$/;
const DEPENDENCY_TABLES = ['dependencies', 'dev-dependencies', 'build-dependencies'];

export function createRustScheme(layout: Layout): Scheme {
  const crateFolderOf = async (path: string): Promise<string> =>
    folderOf((await layout.nearest(path, 'Cargo.toml')) ?? '');

  async function isTarget(file: string): Promise<boolean> {
    return TARGET.test(file.slice((await crateFolderOf(file)).length).replace(/^\//, ''));
  }

  async function moduleOf(file: string): Promise<Module> {
    const ownsFolder = OWNS_ITS_FOLDER.test(file) || (await isTarget(file));
    return { file, folder: ownsFolder ? folderOf(file) : join(folderOf(file), stemOf(file)) };
  }

  async function findCrateRoot(from: string): Promise<string | undefined> {
    const isRoot = /(^|\/)(lib|main)\.rs$/.test(from) || (await isTarget(from));
    return isRoot ? from : layout.nearest(from, 'lib.rs', 'main.rs');
  }

  async function findParent({ folder }: Module): Promise<Module> {
    const above = folderOf(folder);
    const candidates = [`${above}.rs`, ...['mod.rs', 'lib.rs', 'main.rs'].map((name) => join(above, name))];
    return { file: (await layout.firstFile(candidates))[0] ?? '', folder: above };
  }

  /** The crates that a folder's Cargo.toml places in the repository, by the name that code uses. */
  const cratesIn = memoize(async (folder: string): Promise<(readonly [string, string])[]> => {
    const manifest = await layout.manifest(join(folder, 'Cargo.toml'));
    const workspace = fieldsOf(manifest.workspace);
    const linked = [workspace.dependencies, ...DEPENDENCY_TABLES.map((table) => manifest[table])]
      .flatMap((table) => Object.entries(fieldsOf(table)))
      .flatMap(([name, it]) =>
        stringsOf(fieldsOf(it).path).map((path) => [name, join(folder, path)] as const),
      );
    const members = [folder, ...(await layout.expand(folder, stringsOf(workspace.members)))].map(
      async (member) => {
        const cargo = await layout.manifest(join(member, 'Cargo.toml'));
        const names = stringsOf(fieldsOf(cargo.lib).name ?? fieldsOf(cargo.package).name);
        return names.map((name) => [name, member] as const);
      },
    );
    const crates = [...linked, ...(await Promise.all(members)).flat()];
    return crates.map(([name, path]) => [name.replaceAll('-', '_'), path] as const);
  });

  async function findSubmodule(folder: string, segments: string[]): Promise<string[]> {
    const paths = prefixesOf(segments).map((prefix) => join(folder, prefix));
    return layout.firstFile(paths.flatMap((path) => [`${path}.rs`, join(path, 'mod.rs')]));
  }

  /** The deepest file on the path. What is left of the path is inside it. */
  async function descend(module: Module, segments: string[]): Promise<string[]> {
    if (segments[0] === 'super') return descend(await findParent(module), segments.slice(1));
    const files = await findSubmodule(module.folder, segments);
    return files.length > 0 ? files : layout.firstFile([module.file]);
  }

  async function resolveCrate(from: string, name: string, rest: string[]): Promise<Resolution> {
    const crates = (await Promise.all(ancestorsOf(from).map(cratesIn))).flat();
    const folder = crates.find(([known]) => known === name)?.[1];
    if (folder === undefined) return { files: [], package: name };
    const [path = 'src/lib.rs'] = stringsOf(
      fieldsOf(await layout.manifest(join(folder, 'Cargo.toml')), 'lib').path,
    );
    const file = join(folder, path);
    return { files: await descend({ file, folder: folderOf(file) }, rest), package: name };
  }

  async function resolve(from: string, specifier: string): Promise<Resolution> {
    const segments = specifier.split('::').filter(Boolean);
    const [head = '', ...rest] = segments;
    const own = await moduleOf(from);
    if (head === 'crate') {
      const file = (await findCrateRoot(from)) ?? from;
      return { files: await descend({ file, folder: folderOf(file) }, rest) };
    }
    if (head === 'self' || head === 'super')
      return { files: await descend(own, head === 'self' ? rest : segments) };
    const files = specifier.startsWith('::') ? [] : await findSubmodule(own.folder, segments);
    if (files.length > 0) return { files };
    // `use Shape::*` opens an enum that is already in scope.
    return /^[A-Z]/.test(head) ? { files: [] } : resolveCrate(from, head, rest);
  }

  return {
    forwarding: /::\s*\*/,
    forwardsImports: true,
    resolve: (from, { specifier }) => resolve(from, specifier),
    locate: async (from, { qualifier }) => (qualifier ? (await resolve(from, qualifier)).files : []),
  };
}
