import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Answer } from '../answers.ts';
import { type HeaderMap, sendJson } from '../loopback.ts';
import type { InputUsage } from './prompt-cache.ts';
import { type Block, countTokens, type RequestBody } from './request.ts';
import { signThinking } from './validate.ts';

export interface HttpError {
  status: number;
  message?: string;
  errorCode?: string;
  headers?: HeaderMap;
}

export interface Content {
  text?: string;
  /** Any value, sent as JSON text. */
  json?: unknown;
  tools?: { name: string; input: unknown }[];
  stop?: 'max_tokens' | 'refusal' | 'pause_turn' | 'model_context_window_exceeded';
  /** Breaks the stream after the content: an overload event, a cut connection, an early clean end, or silence. */
  stream?: 'error' | 'drop' | 'end' | 'hang';
  outputTokens?: number;
}

export type Reply = Answer | Content | HttpError;

const ERROR_TYPES: Record<number, string> = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  504: 'timeout_error',
  529: 'overloaded_error',
};

export function sendError(
  response: ServerResponse,
  { status, message, errorCode, headers }: HttpError,
): void {
  const type = ERROR_TYPES[status] ?? 'api_error';
  const error = {
    type,
    message: message ?? type,
    details: errorCode ? { error_code: errorCode } : undefined,
  };
  sendJson(
    response,
    status,
    { type: 'error', error, request_id: 'req_test' },
    { 'request-id': 'req_test', ...headers },
  );
}

export function sendMessage(
  response: ServerResponse,
  body: RequestBody,
  reply: Content,
  input: InputUsage,
): void {
  const text = reply.text ?? JSON.stringify(reply.json) ?? '';
  const calls = (reply.tools ?? []).map((call) => ({
    type: 'tool_use',
    id: `toolu_${randomUUID()}`,
    ...call,
  }));
  const content: Block[] = [
    { type: 'thinking', thinking: '', signature: signThinking(body) },
    ...(text ? [{ type: 'text', text }] : []),
    ...calls,
  ];
  const usage = { ...input, output_tokens: reply.outputTokens ?? countTokens(text + JSON.stringify(calls)) };
  const stop = {
    stop_reason: reply.stop ?? (calls.length > 0 ? 'tool_use' : 'end_turn'),
    stop_sequence: null,
    stop_details: null,
  };
  const message = {
    id: `msg_${randomUUID()}`,
    type: 'message',
    role: 'assistant',
    model: body.model,
    content,
    usage,
    ...stop,
  };
  if (!body.stream) {
    sendJson(response, 200, message);
    return;
  }
  const emit = (type: string, data: object = {}): void => {
    response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
  };
  response.writeHead(200, { 'content-type': 'text/event-stream', 'request-id': 'req_test' });
  emit('message_start', {
    message: { ...message, content: [], stop_reason: null, usage: { ...input, output_tokens: 1 } },
  });
  emit('ping');
  for (const [index, block] of content.entries()) {
    const { start, deltas } = splitBlock(block);
    emit('content_block_start', { index, content_block: start });
    for (const delta of deltas) emit('content_block_delta', { index, delta });
    emit('content_block_stop', { index });
  }
  if (reply.stream === 'error') emit('error', { error: { type: 'overloaded_error', message: 'Overloaded' } });
  if (!reply.stream) {
    emit('message_delta', { delta: stop, usage });
    emit('message_stop');
  }
  if (reply.stream === 'drop') response.write('\n', () => response.destroy());
  else if (reply.stream !== 'hang') response.end();
}

function splitBlock(block: Block): { start: Block; deltas: object[] } {
  const split = (text = ''): string[] => text.match(/.{1,200}/gsu) ?? [];
  if (block.type === 'thinking') {
    return {
      start: { ...block, signature: '' },
      deltas: [{ type: 'signature_delta', signature: block.signature }],
    };
  }
  if (block.type === 'text') {
    return {
      start: { ...block, text: '' },
      deltas: split(block.text).map((text) => ({ type: 'text_delta', text })),
    };
  }
  const deltas = split(JSON.stringify(block.input)).map((part) => ({
    type: 'input_json_delta',
    partial_json: part,
  }));
  return { start: { ...block, input: {} }, deltas };
}
