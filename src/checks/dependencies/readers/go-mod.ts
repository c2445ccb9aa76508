import { type Dependency, declare, type ManifestReader } from '../dependency.ts';

const DIRECTIVE =
  /^(module|go|toolchain|godebug|require|replace|exclude|retract|tool|ignore)(?=[\s(])\s*(.*)/;
const MAJOR_SUFFIX = /\/v\d+$|(?<=^gopkg\.in\/.*)\.v\d+$/;

export const reader: ManifestReader = {
  read: (text) => readLines(text.split('\n')),
  readExcerpt: readLines,
};

function readLines(lines: readonly string[]): Dependency[] {
  // An excerpt that starts inside a block is nearly always in this one.
  let block = 'require';
  let ownPath = '';
  return lines.flatMap((line) => {
    const code = line
      .replace(/\/\/.*/, '')
      .replaceAll('"', '')
      .trim();
    const [, directive = block, entry = code] = DIRECTIVE.exec(code) ?? [];
    if (entry === '(') block = directive;
    if (directive === 'module' && entry !== '') ownPath = entry.replace(MAJOR_SUFFIX, '');
    if (entry.includes('=>')) return readReplacement(entry);
    const [, path, version] = /^(\S+)\s+(v\d\S*)$/.exec(entry) ?? [];
    if (directive !== 'require' || !path) return [];
    if (isNested(path.replace(MAJOR_SUFFIX, ''), ownPath)) return [declareModule(path, 'local', version)];
    return [declareModule(path, /\/\/\s*indirect\b/.test(line) ? 'indirect' : 'registry', version)];
  });
}

/** Of two modules, one lies inside the other only if they share a repository. */
function isNested(a: string, b: string): boolean {
  return a.startsWith(`${b}/`) || b.startsWith(`${a}/`);
}

function readReplacement(entry: string): Dependency[] {
  const [[path] = [], [target, version = ''] = []] = entry
    .split('=>')
    .map((side) => side.trim().split(/\s+/));
  if (!path || !target) return [];
  if (version === '') return [declareModule(path, 'local', target)];
  return [
    target === path
      ? declareModule(path, 'indirect', version)
      : declareModule(path, 'remote', `${target} ${version}`),
  ];
}

function declareModule(path: string, origin: Dependency['origin'], spec: string | undefined): Dependency {
  return declare(path, origin, spec, { key: path.replace(MAJOR_SUFFIX, '') });
}
