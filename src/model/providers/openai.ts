import OpenAI from 'openai';
import { proxyAwareFetch } from '../../net/fetch.ts';
import {
  ModelError,
  type Provider,
  type Reply,
  type Request,
  type SendOptions,
  type Turn,
} from '../provider.ts';
import { estimateTokens, NO_TOKENS } from '../usage.ts';
import { type Access, LONGEST_SILENCE_MS } from './client-options.ts';
import { toModelError } from './failures.ts';
import { ChatStream } from './openai-stream.ts';

type Params = OpenAI.ChatCompletionCreateParamsStreaming;

/** Any server that speaks Chat Completions. One on the team's own machine may need no key. */
export function connect({ apiKey, baseUrl, longestSilenceMs = LONGEST_SILENCE_MS }: Access): Provider {
  const client = new OpenAI({
    apiKey: apiKey ?? 'none',
    baseURL: baseUrl,
    fetch: proxyAwareFetch,
    maxRetries: 0,
    timeout: longestSilenceMs,
    logLevel: 'off',
  });
  // OpenAI refuses the older field, and other servers may ignore the newer, which would lift the ceiling.
  let limitField = /\.(openai|azure)\.com\b/.test(client.baseURL) ? 'max_completion_tokens' : 'max_tokens';

  async function stream(params: Params, { signal, onStart }: SendOptions): Promise<Reply> {
    const silence = new AbortController();
    const timer = setTimeout(() => silence.abort(new Error('the stream went silent')), longestSilenceMs);
    const promptSize = estimateTokens(JSON.stringify(params));
    const received = new ChatStream(promptSize);
    try {
      for await (const chunk of await client.chat.completions.create(params, {
        signal: AbortSignal.any([signal, silence.signal]),
      })) {
        if (!received.hasBegun) onStart?.();
        timer.refresh();
        received.add(chunk);
      }
      silence.signal.throwIfAborted();
      return received.finish();
    } catch (error) {
      throw toModelError(error, {
        model: params.model,
        promptSize,
        billed: received.hasBegun ? received.tokens : NO_TOKENS,
      });
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    async send(request, options) {
      const field = limitField;
      try {
        return await stream({ ...toParams(request), [field]: request.maxTokens }, options);
      } catch (error) {
        const isWrongField =
          error instanceof ModelError &&
          error.message.includes(field) &&
          /unsupported|unknown|unrecognized|extra/i.test(error.message);
        if (!isWrongField) throw error;
        limitField = field === 'max_tokens' ? 'max_completion_tokens' : 'max_tokens';
        return stream({ ...toParams(request), [limitField]: request.maxTokens }, options);
      }
    },
  };
}

function toParams({ model, system, turns, tools, mayCallTools, answerSchema: schema }: Request): Params {
  return {
    model,
    stream: true,
    stream_options: { include_usage: true },
    messages: [{ role: 'system', content: system }, ...turns.flatMap(toMessages)],
    ...(schema && {
      response_format: { type: 'json_schema', json_schema: { name: 'answer', schema, strict: true } },
    }),
    ...(tools.length > 0 && {
      tools: tools.map(({ name, description, inputSchema: parameters }) => ({
        type: 'function',
        function: { name, description, parameters },
      })),
      ...(!mayCallTools && { tool_choice: 'none' }),
    }),
  };
}

function toMessages(turn: Turn): OpenAI.ChatCompletionMessageParam[] {
  if (turn.role === 'assistant') return [turn.reply.native as OpenAI.ChatCompletionAssistantMessageParam];
  const content = turn.parts.flatMap((part) => (part.kind === 'text' ? part.text : [])).join('\n\n');
  return [
    ...turn.parts.flatMap((part) =>
      part.kind === 'result'
        ? [{ role: 'tool' as const, tool_call_id: part.callId, content: part.text }]
        : [],
    ),
    ...(content === '' ? [] : [{ role: 'user' as const, content }]),
  ];
}
