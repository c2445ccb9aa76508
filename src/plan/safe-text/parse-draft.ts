import type { Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import type { Draft } from './draft.ts';

const MAX_LENGTH = 30_000;
const MAX_DELIMITERS = 1_500;
const DELIMITER = /[*~[\]|\n]|(?<![a-z\d])_|_(?![a-z\d])/gi;
const DEEP_NESTING = /^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){20}/m;
const OVERLONG_WORD = /(?<![^ \t\n])[^ \t\n]{2000}/;
/** GitHub stops counting the length of a delimiter where our parser goes on. */
const OVERLONG_RUN = /`{80}|~{255}/;

/** These are read as text. Their opening characters then get escaped, so that GitHub reads text too. */
const NEVER_KEPT = [
  'htmlFlow',
  'htmlText',
  'definition',
  'labelStartImage',
  'gfmFootnoteDefinition',
  'gfmFootnoteCall',
  'gfmPotentialFootnoteCall',
];
const BLOCKS = ['blockQuote', 'codeFenced', 'headingAtx', 'list', 'thematicBreak'];

/** The one transform finds further bare links, but drops the offsets of the text around them. */
const mdastExtensions = gfmFromMarkdown().map((extension) => ({ ...extension, transforms: [] }));

/** Parsing time grows with the square of the nesting, the delimiter count and the length of an address. */
export function isSafeToParse(source: string): boolean {
  return (
    source.length <= MAX_LENGTH &&
    (source.match(DELIMITER)?.length ?? 0) <= MAX_DELIMITERS &&
    !DEEP_NESTING.test(source) &&
    !OVERLONG_WORD.test(source) &&
    !OVERLONG_RUN.test(source)
  );
}

export function parseDraft({ source, isOneLine }: Draft): Root {
  const disabled = isOneLine ? [...NEVER_KEPT, ...BLOCKS] : NEVER_KEPT;
  return fromMarkdown(source, { extensions: [gfm(), { disable: { null: disabled } }], mdastExtensions });
}
