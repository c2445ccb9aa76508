import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { answer, ruling } from './answers.ts';
import { type Loopback, listen, sendJson } from './loopback.ts';
import { MODELS, type ModelLimits } from './messages/models.ts';
import { accountInput, type InputUsage } from './messages/prompt-cache.ts';
import { type HttpError, type Reply, sendError, sendMessage } from './messages/reply.ts';
import { type Block, countPromptTokens, type RequestBody, readText, toBlocks } from './messages/request.ts';
import { findFaults } from './messages/validate.ts';

export interface ModelRequest {
  body: RequestBody;
  headers: IncomingHttpHeaders;
  /** The system prompt, the messages and the tool results, joined. */
  text: string;
  /** Ids of the `<candidate>` blocks in the last user message that has any. */
  candidates: string[];
  toolResults: Block[];
  usage?: InputUsage;
  /** Why the request was refused before it reached the script. */
  refusal?: string;
}

/** One reply for every request, replies in turn (the last one repeats), or a function. */
export type Script = Reply | Reply[] | ((request: ModelRequest) => Reply | Promise<Reply>);

export interface MessagesApiOptions {
  /** Answers every request without candidates. Default: no findings. */
  script?: Script;
  /** Answers every request with candidates. Default: confirms them all. */
  verify?: Script;
  /** Further models, or other limits for known ones. */
  models?: Record<string, Partial<ModelLimits>>;
}

export interface MessagesApi extends Loopback, Required<MessagesApiOptions> {
  key: string;
  requests: ModelRequest[];
}

/** Starts the Anthropic Messages API on loopback. `script` and `verify` may be replaced between runs. */
export async function startMessagesApi({
  script = answer(),
  verify = confirmAll,
  models = {},
}: MessagesApiOptions = {}): Promise<MessagesApi> {
  const cache = new Set<string>();
  const turns = new WeakMap<Reply[], number>();

  function play(source: Script, request: ModelRequest): Reply | Promise<Reply> {
    if (typeof source === 'function') return source(request);
    if (!Array.isArray(source)) return source;
    const turn = turns.get(source) ?? 0;
    turns.set(source, turn + 1);
    return source[Math.min(turn, source.length - 1)] ?? answer();
  }

  async function respond(request: ModelRequest, response: ServerResponse): Promise<void> {
    const limits = findLimits(api, request.body.model);
    const refusal = findRefusal(api, request, limits);
    request.refusal = refusal?.message;
    if (refusal) return sendError(response, refusal);
    const { usage, entries } = accountInput(cache, request.body, limits?.minCached ?? 0);
    const reply = await play(request.candidates.length > 0 ? api.verify : api.script, request);
    if ('status' in reply) return sendError(response, reply);
    request.usage = usage;
    sendMessage(response, request.body, 'findings' in reply ? { json: reply } : reply, usage);
    // Later than the requests that have already arrived, which were sent before this response began.
    setImmediate(() => {
      for (const entry of entries) cache.add(entry);
    });
  }

  const server = await listen(async ({ method, url, headers }, raw, response) => {
    if (method === 'POST' && url === '/v1/messages/count_tokens') {
      return sendJson(response, 200, { input_tokens: countPromptTokens(JSON.parse(raw.toString())) });
    }
    if (method !== 'POST' || url !== '/v1/messages')
      return sendError(response, { status: 404, message: 'Not found' });
    const request = readRequest(JSON.parse(raw.toString()), headers);
    api.requests.push(request);
    await respond(request, response);
  });
  const key = ['sk', 'ant', 'api03', 'Test'.repeat(23)].join('-');
  const api: MessagesApi = { ...server, key, script, verify, models, requests: [] };
  return api;
}

function confirmAll({ candidates }: ModelRequest): Reply {
  return answer({ rulings: candidates.map((id) => ruling({ id })) });
}

function readRequest(body: RequestBody, headers: IncomingHttpHeaders): ModelRequest {
  const { messages } = body;
  const blocks = messages.filter(({ role }) => role === 'user').map(({ content }) => toBlocks(content));
  const ids = blocks.map((message) => {
    const text = readText(message.filter(({ type }) => type === 'text'));
    return Array.from(text.matchAll(/<candidate id="([^"…]+)"/g), ([, id = '']) => id);
  });
  return {
    body,
    headers,
    text: [body.system, ...messages.map(({ content }) => content)].map(readText).join('\n'),
    candidates: ids.findLast((found) => found.length > 0) ?? [],
    toolResults: blocks.flat().filter(({ type }) => type === 'tool_result'),
  };
}

function findLimits({ models }: MessagesApi, model: string): ModelLimits | undefined {
  const known = MODELS[model] ?? (models[model] && MODELS['claude-sonnet-5-5']);
  return known && { ...known, ...models[model] };
}

function findRefusal(
  { key }: MessagesApi,
  { headers, body }: ModelRequest,
  limits?: ModelLimits,
): HttpError | undefined {
  if (headers.authorization !== `Bearer ${key}`) return { status: 401, message: 'Invalid bearer token' };
  if (headers['anthropic-version'] !== '2026-10-21')
    return { status: 400, message: 'anthropic-version: header is missing or not valid' };
  if (!limits) return { status: 404, message: `model: ${body.model}` };
  const [message] = findFaults(body, limits);
  return message === undefined ? undefined : { status: 400, message };
}
