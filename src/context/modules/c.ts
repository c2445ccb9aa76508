import type { Layout } from './layout.ts';
import { ancestorsOf, folderOf, join, stemOf } from './paths.ts';
import type { Scheme } from './scheme.ts';

const HEADERS = ['.h', '.hpp', '.hh', '.hxx'];
const SOURCES = ['.c', '.cc', '.cpp', '.cxx'];

/** The real include path is in a build script, so these are the customary places, closest first. */
function includeFoldersOf(from: string, isSystem: boolean): string[] {
  return ancestorsOf(from).flatMap((folder) => {
    const customary = ['include', 'inc', 'src'].map((name) => join(folder, name));
    return isSystem ? customary : [folder, ...customary];
  });
}

export function createCScheme(layout: Layout): Scheme {
  return {
    hasImplicitReceiver: true,
    forwarding: /#\s*include\s*"/,
    forwardsImports: true,
    async resolve(from, { specifier }) {
      const path = specifier.replace(/^<|>$/g, '');
      // `<time.h>` is not the time.h next door, but `<acme/time.h>` may well be ours.
      const folders = includeFoldersOf(from, path !== specifier && !path.includes('/'));
      const candidates = folders.map((folder) => join(folder, path)).filter((file) => file !== from);
      const files = await layout.firstFile(candidates);
      return files.length > 0 || path.startsWith('.') ? { files } : { files, package: path };
    },
    /** A source file's header, or a header's source file. */
    async siblings(path) {
      const isHeader = HEADERS.some((ending) => path.endsWith(ending));
      const folder = folderOf(path);
      const mirror = isHeader
        ? folder.replace(/(^|\/)include(?=\/|$)/, '$1src')
        : folder.replace(/(^|\/)src(?=\/|$)/, '$1include');
      const folders = [folder, mirror, ...(isHeader ? [folderOf(mirror)] : await layout.foldersIn([mirror]))];
      const names = (isHeader ? SOURCES : HEADERS).map((ending) => stemOf(path) + ending);
      return layout.firstFile(folders.flatMap((it) => names.map((name) => join(it, name))));
    },
  };
}
