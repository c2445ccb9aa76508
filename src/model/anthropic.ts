import Anthropic from '@anthropic-ai/sdk';
import { proxyAwareFetch } from '../net/fetch.ts';
import { toModelError } from './anthropic-errors.ts';
import type { Part, Provider, Reply, Request, Turn } from './provider.ts';
import type { Tokens } from './usage.ts';

export function createAnthropicProvider(options: { apiKey: string; baseUrl?: string }): Provider {
  const client = new Anthropic({
    apiKey: options.apiKey,
    baseURL: options.baseUrl,
    fetch: proxyAwareFetch,
    // The SDK's retries miss failures inside a stream and know nothing of our budget.
    maxRetries: 0,
    openTelemetry: false,
    logLevel: 'off',
  });
  return {
    async send(request, { signal, onStart }) {
      const stream = client.messages.stream(toParams(request), { signal });
      let usage: Anthropic.Usage | undefined;
      stream.on('streamEvent', (event, snapshot) => {
        usage = snapshot.usage;
        if (event.type === 'message_start') onStart?.();
      });
      try {
        return toReply(await stream.finalMessage());
      } catch (error) {
        throw toModelError(error, request.model, usage && toTokens(usage));
      }
    },
  };
}

/** No sampling fields, thinking options or forced tools: each is refused by some current model. */
function toParams(request: Request): Anthropic.MessageStreamParams {
  const tools = request.tools.map(({ name, description, inputSchema }) => ({
    name,
    description,
    input_schema: { ...inputSchema, type: 'object' as const },
  }));
  return {
    model: request.model,
    max_tokens: request.maxTokens,
    system: request.system,
    messages: request.turns.map(toMessage),
    output_config: { format: { type: 'json_schema', schema: request.answerSchema } },
    ...(tools.length > 0 && { tools }),
    ...(tools.length > 0 && !request.mayCallTools && { tool_choice: { type: 'none' } }),
  };
}

function toMessage(turn: Turn): Anthropic.MessageParam {
  if (turn.role === 'user') return { role: 'user', content: turn.parts.map(toBlock) };
  return { role: 'assistant', content: turn.reply.native as Anthropic.ContentBlock[] };
}

function toBlock(part: Part): Anthropic.TextBlockParam | Anthropic.ToolResultBlockParam {
  const cache = part.cache ? { cache_control: { type: 'ephemeral' as const } } : {};
  return part.kind === 'text'
    ? { type: 'text', text: part.text, ...cache }
    : { type: 'tool_result', tool_use_id: part.callId, content: part.text, is_error: part.isError, ...cache };
}

const STOPS: Partial<Record<Anthropic.StopReason, Reply['stop']>> = {
  max_tokens: 'cut-off',
  model_context_window_exceeded: 'cut-off',
  refusal: 'refused',
};

function toReply({ content, stop_reason, usage }: Anthropic.Message): Reply {
  return {
    text: content.flatMap((block) => (block.type === 'text' ? [block.text] : [])).join(''),
    toolCalls: content.flatMap((block) =>
      block.type === 'tool_use' ? [{ id: block.id, name: block.name, input: block.input }] : [],
    ),
    stop: (stop_reason && STOPS[stop_reason]) ?? 'finished',
    tokens: toTokens(usage),
    // The API sends empty text blocks that it refuses to take back.
    native: content.filter((block) => block.type !== 'text' || block.text.trim() !== ''),
  };
}

function toTokens(usage: Anthropic.Usage): Tokens {
  return {
    input: usage.input_tokens,
    cacheRead: usage.cache_read_input_tokens ?? 0,
    cacheWrite: usage.cache_creation_input_tokens ?? 0,
    output: usage.output_tokens,
  };
}
