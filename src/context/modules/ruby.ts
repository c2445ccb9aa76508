import { memoize } from '../../memoize.ts';
import type { Layout } from './layout.ts';
import { ancestorsOf, folderOf, join } from './paths.ts';
import type { Scheme } from './scheme.ts';

const toFileName = (constant: string): string =>
  constant
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3_$2$4')
    .replaceAll('::', '/')
    .toLowerCase();

export function createRubyScheme(layout: Layout): Scheme {
  const autoloadedIn = memoize(async (folder: string): Promise<string[]> => {
    const layers = await layout.foldersIn([join(folder, 'app')]);
    return [folder, ...layers, ...layers.map((layer) => join(layer, 'concerns')), join(folder, 'lib')];
  });

  return {
    hasImplicitReceiver: true,
    async resolve(from, { specifier }) {
      const file = specifier.endsWith('.rb') ? specifier : `${specifier}.rb`;
      if (specifier.startsWith('.')) return { files: await layout.firstFile([join(folderOf(from), file)]) };
      const loadPath = ancestorsOf(from).flatMap((it) =>
        ['lib', 'spec', 'test'].map((name) => join(it, name)),
      );
      const files = await layout.firstFile([...loadPath, ''].map((folder) => join(folder, file)));
      return files.length > 0 ? { files } : { files, package: specifier.split('/')[0] };
    },
    /** A constant is in the file of its name, in an enclosing folder or one that Rails loads. */
    async locate(from, { name, qualifier }) {
      if (!/^[A-Z]/.test(name)) return [];
      const file = `${toFileName(qualifier ? `${qualifier}::${name}` : name)}.rb`;
      const folders = (await Promise.all(ancestorsOf(from).map(autoloadedIn))).flat();
      return layout.firstFile([from.replace(/\.rb$/, ''), ...folders].map((folder) => join(folder, file)));
    },
  };
}
