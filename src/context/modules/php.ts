import { memoize } from '../../memoize.ts';
import type { Layout } from './layout.ts';
import { fieldsOf, stringsOf } from './manifest.ts';
import { inferRoot, placesOf, type Root, toSlashes } from './namespaces.ts';
import { ancestorsOf, folderOf, join } from './paths.ts';
import type { Scheme } from './scheme.ts';

const SOURCE = /\.php$/;
const NAMESPACE = /^(?:<\?php)?[ \t]*namespace[ \t]+([\w\\]+)/m;

export function createPhpScheme(layout: Layout): Scheme {
  const namespaceOf = async (path: string): Promise<string> =>
    toSlashes(NAMESPACE.exec(await layout.text(path))?.[1] ?? '');

  const autoloadedIn = memoize(async (folder: string): Promise<Root[]> => {
    const composer = await layout.manifest(join(folder, 'composer.json'));
    return ['autoload', 'autoload-dev']
      .flatMap((section) => Object.entries(fieldsOf(composer, section, 'psr-4')))
      .flatMap(([prefix, paths]) =>
        stringsOf(paths).map((path) => ({ namespace: toSlashes(prefix), folder: join(folder, path) })),
      );
  });

  const rootsOf = memoize(async (from: string): Promise<Root[]> => {
    const roots = (await Promise.all(ancestorsOf(from).map(autoloadedIn))).flat();
    const namespace = await namespaceOf(from);
    return namespace ? [...roots, inferRoot(folderOf(from), namespace)] : roots;
  });

  return {
    async resolve(from, { specifier }) {
      if (/[./]/.test(specifier))
        return { files: await layout.firstFile([join(folderOf(from), specifier), join(specifier)]) };
      const places = placesOf(await rootsOf(from), toSlashes(specifier));
      const classes = await layout.firstFile(places.map((place) => `${place}.php`));
      const files = classes.length > 0 ? classes : await layout.filesIn(places, SOURCE);
      return files.length > 0 ? { files } : { files, package: specifier };
    },
    async siblings(path) {
      return layout.filesIn(
        [folderOf(path), ...placesOf(await rootsOf(path), await namespaceOf(path))],
        SOURCE,
      );
    },
  };
}
