import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';

export function parseGfm(markdown) {
  return fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
}

export function descendantsOf(node) {
  return (node.children ?? []).flatMap((child) => [child, ...descendantsOf(child)]);
}

export function nodesOfType(markdown, type) {
  return descendantsOf(parseGfm(markdown)).filter((node) => node.type === type);
}
