import { posix } from 'node:path';

const FENCED_CODE = /^[ \t]*(?<fence>`{3,}|~{3,})[^`\n]*\n[\s\S]*?^[ \t]*\k<fence>/;
const INLINE_CODE = /(?<ticks>`+)[^\n]*?\k<ticks>/;
const COMMENT = /^[ \t]*<!--(?:(?!-->)[\s\S])*-->[ \t]*\n|<!--[\s\S]*?-->/;
/** Documents only: on a person's disk, `@.env` would send secrets that were never committed. */
const INCLUDE = /(?<=^|[\s(*])@(?<target>[^\s`@()]+\.(?:md|mdc|mdx|markdown|rst))(?![\w/-]|\.\w)/;

/** Code is matched too, so that what looks like markup inside it is passed over. */
const outsideCode = (markup: RegExp): RegExp =>
  new RegExp(`${FENCED_CODE.source}|${INLINE_CODE.source}|${markup.source}`, 'gim');

export function dropComments(markdown: string): string {
  return markdown.replaceAll(outsideCode(COMMENT), (match) => (/^\s*<!--/.test(match) ? '' : match));
}

/** The documents in the repository that the file at `path` names with `@path`. */
export function findIncludes(markdown: string, path: string): string[] {
  return [...markdown.matchAll(outsideCode(INCLUDE))]
    .flatMap((match) => match.groups?.target ?? [])
    .filter((target) => !/^[/~]/.test(target))
    .map((target) => posix.join(posix.dirname(path), target))
    .filter((target) => !target.startsWith('../'));
}

export function hasOnlyIncludes(markdown: string): boolean {
  return markdown.replaceAll(new RegExp(INCLUDE, 'gim'), '').trim() === '';
}
