import { crc32 } from 'node:zlib';
import { cleanUp } from './clean-up.ts';
import { listen, sendJson } from './loopback.ts';
import type { MessagesApi } from './messages-api.ts';

const eventsIn = (text: string) => [...text.matchAll(/^data: (.*)$/gm)].map(([, json]) => JSON.parse(json));

/** One message of AWS's event stream. */
function frame(event: object): Buffer {
  const uint = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const header = (name: string, value: string) =>
    Buffer.from(
      `${String.fromCharCode(name.length)}${name}\x07\0${String.fromCharCode(value.length)}${value}`,
    );
  const headers = Buffer.concat([
    header(':event-type', 'chunk'),
    header(':content-type', 'application/json'),
    header(':message-type', 'event'),
  ]);
  const payload = Buffer.from(
    JSON.stringify({ bytes: Buffer.from(JSON.stringify(event)).toString('base64') }),
  );
  const prelude = Buffer.concat([uint(headers.length + payload.length + 16), uint(headers.length)]);
  const message = Buffer.concat([prelude, uint(crc32(prelude)), headers, payload]);
  return Buffer.concat([message, uint(crc32(message))]);
}

/** Chat Completions in, with OpenAI's refusal of `max_tokens`. */
function fromChat({ model, messages: [system, ...messages], tools, response_format, max_completion_tokens }) {
  const toTurn = ({ role, content, tool_calls, tool_call_id }) => {
    if (role === 'tool')
      return { role: 'user', content: [{ type: 'tool_result', tool_use_id: tool_call_id, content }] };
    const calls = tool_calls?.map(({ id, function: call }) => ({
      type: 'tool_use',
      id,
      name: call.name,
      input: JSON.parse(call.arguments),
    }));
    return { role, content: calls ?? content };
  };
  const joined = [];
  for (const [index, message] of messages.entries()) {
    if (message.role === 'tool' && messages[index - 1].role === 'tool')
      joined.at(-1).content.push(...toTurn(message).content);
    else joined.push(toTurn(message));
  }
  return {
    model,
    stream: true,
    max_tokens: max_completion_tokens,
    system: system.content,
    messages: joined,
    tools: tools?.map(({ function: { name, parameters } }) => ({ name, input_schema: parameters })),
    output_config: response_format && {
      format: { type: 'json_schema', schema: response_format.json_schema.schema },
    },
  };
}

function toChunks(event, { message: { usage } }) {
  const chunk = (delta: object, finish_reason: string | null = null) => ({
    choices: [{ index: 0, delta, finish_reason }],
  });
  const { content_block: block, delta } = event;
  if (block?.type === 'tool_use')
    return [
      chunk({
        tool_calls: [
          { index: event.index - 1, id: block.id, type: 'function', function: { name: block.name } },
        ],
      }),
    ];
  if (delta?.partial_json)
    return [chunk({ tool_calls: [{ index: event.index - 1, function: { arguments: delta.partial_json } }] })];
  if (delta?.text) return [chunk({ content: delta.text })];
  if (event.type !== 'message_delta') return [];
  const finish =
    { max_tokens: 'length', refusal: 'content_filter', tool_use: 'tool_calls' }[delta.stop_reason] ?? 'stop';
  return [
    chunk({}, finish),
    {
      choices: [],
      usage: { prompt_tokens: usage.input_tokens, completion_tokens: event.usage.output_tokens },
    },
  ];
}

const ROUTES = {
  anthropic: /^\/v1\/messages$/,
  bedrock: /^\/model\/([^/]+)\/invoke-with-response-stream$/,
  vertex: /^\/projects\/shop\/locations\/global\/publishers\/anthropic\/models\/(.+):streamRawPredict$/,
  foundry: /^\/v1\/messages$/,
  openai: /^\/chat\/completions$/,
};

/** Speaks a provider's own wire format, in front of the loopback Messages API. */
export async function startFront(provider: keyof typeof ROUTES, api: MessagesApi) {
  const front = { takesSchema: true, identityTokens: [] };
  const server = await listen(async (request, raw, response) => {
    const refuse = (status: number, message: string) => sendJson(response, status, { error: { message } });
    if (request.url.startsWith('/identity'))
      return sendJson(response, 200, {
        value: `jwt-for-${new URL(request.url, 'http://x').searchParams.get('audience')}`,
      });
    const given = JSON.parse(raw.toString());
    if (request.url === '/v1/oauth/token') {
      front.identityTokens.push(given.assertion);
      return sendJson(response, 200, { access_token: api.key, expires_in: 3600 });
    }
    const route = ROUTES[provider].exec(request.url);
    if (!route) return refuse(404, 'No such route');
    if (provider === 'openai' && 'max_tokens' in given)
      return refuse(400, "Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead.");
    const { anthropic_version: _, ...body } =
      provider === 'openai' ? fromChat(given) : { model: route[1], stream: true, ...given };
    if (body.output_config && !front.takesSchema)
      return refuse(400, 'output_config: Extra inputs are not permitted');

    const authorization = request.headers.authorization ?? `Bearer ${String(request.headers['x-api-key'])}`;
    const headers = { authorization, 'anthropic-version': '2026-10-21', 'content-type': 'application/json' };
    const answer = await fetch(`${api.url}/v1/messages`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
    const text = await answer.text();
    if (!answer.ok) return sendJson(response, answer.status, JSON.parse(text), { 'retry-after-ms': '1' });
    const events = eventsIn(text);
    const chat = () =>
      `${events
        .flatMap((event) => toChunks(event, events[0]))
        .map((chunk) => `data: ${JSON.stringify(chunk)}\n\n`)
        .join('')}data: [DONE]\n\n`;
    response.writeHead(200, {
      'content-type': provider === 'bedrock' ? 'application/vnd.amazon.eventstream' : 'text/event-stream',
    });
    response.end(
      provider === 'bedrock' ? Buffer.concat(events.map(frame)) : provider === 'openai' ? chat() : text,
    );
  });
  cleanUp(() => server.close());
  return Object.assign(front, { url: server.url });
}
