import type { Import } from '../outline.ts';
import type { Layout } from './layout.ts';
import { ancestorsOf, folderOf, join } from './paths.ts';
import type { Scheme } from './scheme.ts';

export function createPythonScheme(layout: Layout): Scheme {
  const findModule = (path: string): Promise<string[]> =>
    layout.firstFile([join(path, '__init__.py'), `${path}.py`, join(path, '__init__.pyi'), `${path}.pyi`]);

  /** Each name is a submodule, or else something in the module itself. */
  async function findNames(path: string, names: Import['names']): Promise<string[]> {
    const module = await findModule(path);
    const found = names.map(async ({ imported }) => {
      const submodule = await findModule(join(path, imported));
      return submodule.length > 0 ? submodule : module;
    });
    return names.length === 0 ? module : [...new Set((await Promise.all(found)).flat())];
  }

  /** A package's own folder is never on the path: there, `import types` is not the `types.py` next door. */
  async function findRoots(from: string): Promise<string[]> {
    const roots: string[] = [];
    for (const folder of ancestorsOf(from)) {
      const isPackage = folder !== '' && (await layout.isFile(join(folder, '__init__.py')));
      if (!isPackage) roots.push(folder, join(folder, 'src'));
    }
    return roots;
  }

  return {
    forwarding: /\bimport\s+\*/,
    forwardsImports: true,
    async resolve(from, { specifier, names }) {
      const dotted = specifier.replace(/^\.+/, '');
      const dots = specifier.length - dotted.length;
      const path = dotted.replaceAll('.', '/');
      if (dots > 0)
        return { files: await findNames(join(folderOf(from), '../'.repeat(dots - 1), path), names) };

      for (const root of await findRoots(from)) {
        const files = (await findNames(join(root, path), names)).filter((file) => file !== from);
        if (files.length > 0) return { files };
      }
      return { files: [], package: dotted.split('.')[0] };
    },
  };
}
