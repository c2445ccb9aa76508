import { memoize } from '../../memoize.ts';
import type { Layout } from './layout.ts';
import { ancestorsOf, below, folderOf, join } from './paths.ts';
import type { Scheme } from './scheme.ts';

interface Module {
  name: string;
  folder: string;
}

const SOURCE = /(?<!_test)\.go$/;
const MODULE = /^[ \t]*module[ \t]+"?([^\s"]+)/m;
const LOCAL_REPLACE =
  /^[ \t]*(?:replace[ \t]+)?"?([^\s"/][^\s"]*)"?(?:[ \t]+v\S+)?[ \t]+=>[ \t]+"?(\.[^\s"]*)/gm;
const USE = /^[ \t]*(?:use[ \t]+)?"?([\w./-]+)"?[ \t]*(?:\/\/.*)?\r?$/gm;

export function createGoScheme(layout: Layout): Scheme {
  async function readModule(folder: string): Promise<Module[]> {
    const name = MODULE.exec(await layout.text(join(folder, 'go.mod')))?.[1];
    return name ? [{ name, folder }] : [];
  }

  /** The modules that a folder's go.mod and go.work place in the repository. */
  const declaredIn = memoize(async (folder: string): Promise<Module[]> => {
    const work = await layout.text(join(folder, 'go.work'));
    const replaced = [...`${work}\n${await layout.text(join(folder, 'go.mod'))}`.matchAll(LOCAL_REPLACE)];
    const used = [...work.matchAll(USE)].map(([, path = '']) => join(folder, path));
    return [
      ...(await Promise.all([folder, ...used].map(readModule))).flat(),
      ...replaced.map(([, name = '', path = '']) => ({ name, folder: join(folder, path) })),
    ];
  });

  return {
    async resolve(from, { specifier }) {
      const modules = (await Promise.all(ancestorsOf(from).map(declaredIn))).flat();
      for (const module of modules.toSorted((a, b) => b.name.length - a.name.length)) {
        const rest = below(module.name, specifier);
        const files = rest === undefined ? [] : await layout.filesIn([join(module.folder, rest)], SOURCE);
        const [file] = files;
        if (!file) continue;
        const isOwn = (await layout.nearest(file, 'go.mod')) === (await layout.nearest(from, 'go.mod'));
        return isOwn ? { files } : { files, package: specifier };
      }
      const isBroken = modules[0] && below(modules[0].name, specifier) !== undefined;
      return isBroken ? { files: [] } : { files: [], package: specifier };
    },
    siblings: (path) => layout.filesIn([folderOf(path)], path.endsWith('_test.go') ? /\.go$/ : SOURCE),
  };
}
