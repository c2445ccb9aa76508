import { memoize } from '../../memoize.ts';
import type { Layout } from './layout.ts';
import { inferRoot, placesOf, type Root, toSlashes } from './namespaces.ts';
import { ancestorsOf, folderOf, join, prefixesOf, stemOf } from './paths.ts';
import type { Scheme } from './scheme.ts';

const SOURCE = /\.cs$/;
const NAMESPACE = /^[ \t]*namespace[ \t]+([\w.]+)/m;
const ROOT_NAMESPACE = /<RootNamespace>([\w.]+)</;
const PROJECT_REFERENCE = /<ProjectReference\s+Include="([^"]+)"/g;
const MAX_PROJECTS = 100;

export function createCsharpScheme(layout: Layout): Scheme {
  const namespaceOf = async (path: string): Promise<string> =>
    toSlashes(NAMESPACE.exec(await layout.text(path))?.[1] ?? '');

  /** The roots of a project and of all that it refers to. */
  const rootsOfProject = memoize(async (first: string): Promise<Root[]> => {
    const roots: Root[] = [];
    const projects = new Set([first]);
    for (const project of projects) {
      if (roots.length >= MAX_PROJECTS) break;
      const text = await layout.text(project);
      const folder = folderOf(project);
      roots.push({ namespace: toSlashes(ROOT_NAMESPACE.exec(text)?.[1] ?? stemOf(project)), folder });
      for (const [, path = ''] of text.matchAll(PROJECT_REFERENCE))
        projects.add(join(folder, path.replaceAll('\\', '/')));
    }
    return roots;
  });

  const rootsOf = memoize(async (from: string): Promise<Root[]> => {
    const [project] = await layout.filesIn(ancestorsOf(from), /\.csproj$/);
    const namespace = await namespaceOf(from);
    return [
      ...(namespace ? [inferRoot(folderOf(from), namespace)] : []),
      ...(project ? await rootsOfProject(project) : []),
    ];
  });

  return {
    hasImplicitReceiver: true,
    async resolve(from, { specifier }) {
      const places = placesOf(await rootsOf(from), toSlashes(specifier));
      const members = await layout.filesIn(places, SOURCE);
      const files = members.length > 0 ? members : await layout.firstFile(places.map((it) => `${it}.cs`));
      return files.length > 0 ? { files } : { files, package: specifier };
    },
    /** A namespace also sees those that enclose it. */
    async siblings(path) {
      const roots = await rootsOf(path);
      const folders = prefixesOf((await namespaceOf(path)).split('/')).flatMap((it) => placesOf(roots, it));
      return layout.filesIn([folderOf(path), ...folders], SOURCE);
    },
  };
}
