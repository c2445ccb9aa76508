import { PrefixTree } from './prefix-tree.ts';
import { partsOf } from './private-keys.ts';
import type { Secret } from './secret.ts';

/** Bounds the work at each position. It is the end that counts, as tokens of one kind begin alike. */
const TELLING_END = 128;

/** The secrets that `text` does not already hold, in whatever layout and under whatever name. */
export function dropPresent<Found extends Secret>(secrets: readonly Found[], text: string): Found[] {
  const endsOf = (secret: Secret): string[] => partsOf(secret).map((part) => part.slice(-TELLING_END));
  const sought = new PrefixTree();
  for (const end of secrets.flatMap(endsOf)) sought.add(end);

  const present = new Set<string>();
  for (let at = 0; at < text.length; at++) {
    const { whole } = sought.match(text, at);
    if (whole > 0) present.add(text.slice(at, at + whole));
  }
  return secrets.filter((secret) => !endsOf(secret).every((end) => present.has(end)));
}
