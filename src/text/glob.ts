import picomatch from 'picomatch';

/** For names that are not paths, such as labels: case means nothing, and `*` also matches a slash. */
export function matchesAny(name: string, patterns: readonly string[]): boolean {
  const flatten = (text: string): string => text.replaceAll('/', '∕');
  const options = { nocase: true, dot: true, nonegate: true, noextglob: true };
  return patterns.some(
    (pattern) =>
      isSameName(name, pattern) ||
      (/[*?[{]/.test(pattern) && picomatch.isMatch(flatten(name), flatten(pattern), options)),
  );
}

export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
