import { InputError } from '../../errors.ts';
import type { Log } from '../../log.ts';
import { memoize } from '../../memoize.ts';
import type { Files } from '../../repo/files.ts';
import { readSaved } from '../../text/decode.ts';
import { type Frontmatter, splitFrontmatter } from '../../text/frontmatter.ts';
import { dropComments, findIncludes, hasOnlyIncludes } from './markup.ts';
import type { Scope } from './scope.ts';
import type { RuleSource } from './sources.ts';

export interface RuleFile extends Pick<RuleSource, 'path' | 'kind' | 'depth'> {
  text: string;
  reach: Scope;
}

const MAX_INCLUDE_HOPS = 5;

/** Gives a reader of one source and the files that it includes, which apply wherever it does. */
export function createRuleReader(files: Files, log: Log): (source: RuleSource) => Promise<RuleFile[]> {
  const read = memoize((path: string) => readDocument(files, path, log));
  return async (source) => {
    const document = await read(source.path);
    const reach = document && source.scopeFor(document.fields);
    if (!reach) return [];

    const found: RuleFile[] = [];
    // A map's iterator also visits what is added on the way.
    const hopsTo = new Map([[source.path, 0]]);
    for (const [path, hops] of hopsTo) {
      const text = (await read(path))?.body ?? '';
      if (!hasOnlyIncludes(text)) found.push({ path, kind: source.kind, depth: source.depth, text, reach });
      if (!source.followsIncludes || hops === MAX_INCLUDE_HOPS) continue;
      for (const included of findIncludes(text, path)) {
        if (!hopsTo.has(included)) hopsTo.set(included, hops + 1);
      }
    }
    return found;
  };
}

async function readDocument(files: Files, path: string, log: Log): Promise<Frontmatter | undefined> {
  const bytes = await files.bytes(path).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    log.warn(`${error.message} Its rules are left out.`);
    return undefined;
  });
  if (!bytes) return undefined;
  const document = splitFrontmatter(readSaved(bytes, path, log));
  if (document.unclosed)
    log.warn(`The frontmatter of ${path} is not read, because it never ends. Close it with a line of ---.`);
  return { ...document, body: dropComments(document.body).trim() };
}
