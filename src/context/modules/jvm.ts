import { memoize } from '../../memoize.ts';
import type { Layout } from './layout.ts';
import { inferRoot, placesOf, type Root, toSlashes } from './namespaces.ts';
import { ancestorsOf, folderOf, join, nameOf, prefixesOf } from './paths.ts';
import type { Scheme } from './scheme.ts';

const SOURCE = /\.(java|kt)$/;
const PACKAGE = /^[ \t]*package[ \t]+([\w.`]+)/m;
const SOURCE_SET = /^(?:(.*)\/)?src\/[^/]+\/(?:java|kotlin)(?:\/|$)/;
const TEST_SET = /(^|\/)src\/(test\w*|\w+Test)\/(java|kotlin)(\/|$)/;
const MAVEN_MODULE = /<module>([^<]+)<\/module>/g;
const GRADLE_PROJECT = /["'](:?[\w.-]+(?::[\w.-]+)*)["']/g;
const MAX_MODULES = 400;

export function createJvmScheme(layout: Layout): Scheme {
  const packageOf = async (path: string): Promise<string> =>
    toSlashes(PACKAGE.exec(await layout.text(path))?.[1]?.replaceAll('`', '') ?? '');

  const sourceRootsOf = memoize(async (module: string): Promise<string[]> => {
    const roots = await layout.foldersIn(await layout.foldersIn([join(module, 'src')]));
    return roots.filter((root) => SOURCE_SET.test(root));
  });

  /** The source roots of the Maven modules and Gradle projects that a folder's build lists. */
  const rootsBuiltBy = memoize(async (folder: string): Promise<string[]> => {
    const modules = new Set([folder]);
    for (const name of ['settings.gradle', 'settings.gradle.kts']) {
      for (const [, project = ''] of (await layout.text(join(folder, name))).matchAll(GRADLE_PROJECT))
        modules.add(join(folder, ...project.split(':')));
    }
    for (const module of modules) {
      if (modules.size > MAX_MODULES) break;
      for (const [, path = ''] of (await layout.text(join(module, 'pom.xml'))).matchAll(MAVEN_MODULE))
        modules.add(join(module, path.trim()));
    }
    return (await Promise.all([...modules].slice(0, MAX_MODULES).map(sourceRootsOf))).flat();
  });

  /** Closest first. Kotlin may leave out the folders of the package that all its files share. */
  const rootsOf = memoize(async (from: string): Promise<{ near: Root[]; all: Root[] }> => {
    const own = inferRoot(folderOf(from), await packageOf(from));
    const place = (folders: string[]): Root[] =>
      folders
        .filter((folder) => TEST_SET.test(from) || !TEST_SET.test(folder))
        .flatMap((folder) => [...new Set(['', own.namespace])].map((namespace) => ({ namespace, folder })));
    const near = [own, ...place(await sourceRootsOf(SOURCE_SET.exec(from)?.[1] ?? ''))];
    const built = (await Promise.all(ancestorsOf(from).map(rootsBuiltBy))).flat();
    return { near, all: [...near, ...place([...new Set(built)])] };
  });

  /** A Kotlin file may hold functions, and classes that it is not named for. */
  async function findDeclaring(folders: string[], name: string): Promise<string[]> {
    const named = await layout.firstFile(
      folders.flatMap((it) => [join(it, `${name}.java`), join(it, `${name}.kt`)]),
    );
    if (named.length > 0 || !/^\w+$/.test(name)) return named;
    const declaration = new RegExp(
      `^(?:[\\w@]+ ){0,6}(?:fun|va[lr]|class|interface|object|typealias) (?:[^\\n(=]{0,200}[ .])?${name}\\b`,
      'm',
    );
    const files = await layout.filesIn(folders, /\.kt$/);
    const texts = await Promise.all(files.map(layout.text));
    return files.filter((_, index) => declaration.test(texts[index] ?? ''));
  }

  return {
    hasImplicitReceiver: true,
    async resolve(from, { specifier, isWildcard }) {
      const { all } = await rootsOf(from);
      const path = toSlashes(specifier);
      const members = isWildcard ? await layout.filesIn(placesOf(all, path), SOURCE) : [];
      if (members.length > 0) return { files: members };
      for (const prefix of prefixesOf(path.split('/'))) {
        const files = await findDeclaring(placesOf(all, folderOf(prefix)), nameOf(prefix));
        if (files.length > 0) return { files };
      }
      return { files: [], package: specifier };
    },
    async siblings(path) {
      const folders = placesOf((await rootsOf(path)).near, await packageOf(path));
      return layout.filesIn([folderOf(path), ...folders], SOURCE);
    },
  };
}
