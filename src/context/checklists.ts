import { foldersAbove } from '../change/folders.ts';
import { memoize } from '../memoize.ts';
import type { Files } from '../repo/files.ts';
import { decodeSaved } from '../text/decode.ts';

const MAX_CHECKLISTS = 5;

const LANGUAGES = {
  javascript: /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/i,
  python: /\.pyi?$/i,
  go: /\.go$/i,
  java: /\.(java|kts?)$/i,
  rust: /\.rs$/i,
  csharp: /\.cs$/i,
  ruby: /\.(rb|rake)$/i,
  php: /\.php$/i,
  cpp: /\.([ch](pp|xx)?|cc|hh)$/i,
  dart: /\.dart$/i,
  sql: /\.sql$/i,
  shell: /\.(ba|z)?sh$/i,
  workflows: /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/i,
};

/** A dependency is found in the manifest's text, so one with a syntax error still counts. */
const FRAMEWORKS = [
  {
    name: 'nestjs',
    sources: /\.[cm]?[jt]s$/i,
    manifest: 'package.json',
    dependency: /"@nestjs\/(core|common)"\s*:\s*"/,
  },
  {
    name: 'react',
    sources: /\.([cm]?[jt]s|[jt]sx)$/i,
    manifest: 'package.json',
    dependency: /[dD]ependencies"\s*:\s*\{[^}]*"(react|react-native|next)"\s*:/,
  },
  {
    name: 'flutter',
    sources: /\.dart$/i,
    manifest: 'pubspec.yaml',
    dependency: /^[^#\n]*\bsdk:\s*["']?flutter\b/m,
  },
];

/** The names of the prompts for the frameworks and languages of `paths`, those with most files first. */
export async function pickChecklists(files: Pick<Files, 'bytes'>, paths: string[]): Promise<string[]> {
  const read = memoize(async (path: string) => {
    const bytes = await files.bytes(path);
    return bytes && decodeSaved(bytes).text;
  });
  const readNearest = async (manifest: string, path: string): Promise<string> => {
    for (const folder of foldersAbove([path]).reverse()) {
      const text = await read(folder + manifest);
      if (text !== undefined) return text;
    }
    return '';
  };

  const counts = new Map<string, number>();
  for (const { name, sources, manifest, dependency } of FRAMEWORKS) {
    const manifests = paths.filter((path) => sources.test(path)).map((path) => readNearest(manifest, path));
    counts.set(name, (await Promise.all(manifests)).filter((text) => dependency.test(text)).length);
  }
  for (const [name, sources] of Object.entries(LANGUAGES)) {
    counts.set(name, paths.filter((path) => sources.test(path)).length);
  }
  return [...counts]
    .filter(([, count]) => count > 0)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_CHECKLISTS)
    .map(([name]) => `checklists/${name}.md`);
}
