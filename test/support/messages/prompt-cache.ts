import { createHash } from 'node:crypto';
import { countTokens, listParts, type RequestBody, toBlocks } from './request.ts';

export interface InputUsage {
  input_tokens: number;
  cache_creation_input_tokens: number;
  cache_read_input_tokens: number;
}

const LOOK_BACK = 20;

/** Splits a prompt's tokens by what `cache` holds, and names the entries that the response will write. */
export function accountInput(
  cache: ReadonlySet<string>,
  body: RequestBody,
  minCached: number,
): { usage: InputUsage; entries: string[] } {
  const hash = createHash('sha256').update(JSON.stringify([body.model, body.output_config?.format]));
  const firstMessage = (body.tools?.length ?? 0) + toBlocks(body.system).length;
  let total = 0;
  const prefixes = listParts(body).map((part, index, parts) => {
    if (index === firstMessage)
      hash.update(JSON.stringify([body.tool_choice, body.thinking, body.output_config?.effort]));
    total += countTokens(part.json);
    const isMarked = part.isBreakpoint || (Boolean(body.cache_control) && index === parts.length - 1);
    return { index, key: hash.update(part.json).copy().digest('hex'), tokens: total, isMarked };
  });
  const marks = prefixes.filter((prefix) => prefix.isMarked && prefix.tokens >= minCached);
  const reachable = marks.flatMap(({ index }) => prefixes.slice(Math.max(index - LOOK_BACK, 0), index + 1));
  const read = Math.max(0, ...reachable.filter(({ key }) => cache.has(key)).map(({ tokens }) => tokens));
  const cached = marks.at(-1)?.tokens ?? 0;
  return {
    usage: {
      input_tokens: total - cached,
      cache_creation_input_tokens: cached - read,
      cache_read_input_tokens: read,
    },
    entries: marks.map(({ key }) => key),
  };
}
