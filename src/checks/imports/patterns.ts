// Gitignore-style patterns in which `{name}` stands for part of one path segment.
import picomatch from 'picomatch';
import { memoize } from '../../memoize.ts';
import { PLACEHOLDER } from '../../settings/boundaries.ts';

/** The value of each `{name}`. */
export type Bindings = ReadonlyMap<string, string>;

/** Plain letters, so that it comes through picomatch unchanged. */
const HOLE = 'XplaceholderX';

/** What the placeholders stand for in `path`, or nothing when it does not match. The last match wins. */
export function bind(
  patterns: readonly string[],
  path: string,
  known: Bindings = new Map(),
): Bindings | undefined {
  let found: Bindings | undefined;
  for (const pattern of patterns) {
    if (!pattern.startsWith('!')) found ??= bindOne(pattern, path, known);
    else if (found && bindOne(pattern.slice(1), path, found)) found = undefined;
  }
  return found;
}

function bindOne(pattern: string, path: string, known: Bindings): Bindings | undefined {
  const names = pattern.match(PLACEHOLDER) ?? [];
  for (const source of sourcesOf(pattern)) {
    const open: string[] = [];
    let at = 0;
    const filled = source.replaceAll(HOLE, () => {
      const name = names[at++] ?? '';
      const value = known.get(name);
      if (value !== undefined) return value.replace(/[^\w\s]/g, '\\$&');
      if (open.includes(name)) return `\\k<p${open.indexOf(name)}>`;
      return `(?<p${open.push(name) - 1}>[^/]+)`;
    });
    const match = new RegExp(filled).exec(path);
    if (match)
      return new Map([...known, ...open.map((name, i) => [name, match.groups?.[`p${i}`] ?? ''] as const)]);
  }
  return undefined;
}

/** One regular expression for the path itself, and one for all that lies below it. */
const sourcesOf = memoize((pattern: string): string[] => {
  const isRooted = pattern.slice(0, -1).includes('/');
  const isFolder = /\/(\*\*)?$/.test(pattern);
  const glob = `${isRooted ? '' : '**/'}${pattern}`
    .replace(/\/(\*\*)?$/, '')
    .replace(/^\//, '')
    .replace(PLACEHOLDER, HOLE)
    // Routers name folders `(shop)` and files `+page.ts`.
    .replace(/(?<!\\)[()|+]/g, '\\$&');
  const globs = glob === '' ? ['**'] : [...(isFolder ? [] : [glob]), `${glob}/**/*`];
  const options = { dot: true, nonegate: true, noextglob: true, windows: false };
  return globs.map((each) => picomatch.makeRe(each, options).source);
});
