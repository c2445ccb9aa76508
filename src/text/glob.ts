/** For names that are not paths, such as labels: `*` matches anything, and all else only itself, in any case. */
export function matchesAny(name: string, patterns: readonly string[]): boolean {
  const toSource = (pattern: string): string =>
    pattern.replaceAll(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll(/\*+/g, '.*');
  return patterns.some((pattern) => new RegExp(`^${toSource(pattern)}$`, 'is').test(name));
}
