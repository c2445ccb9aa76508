import Anthropic from '@anthropic-ai/sdk';
import { expect, test } from 'vitest';
import { answer } from './answers.ts';
import { createModel } from './scenario.ts';

const user = (content) => ({ role: 'user', content });
const marked = (text) => ({ type: 'text', text, cache_control: { type: 'ephemeral' } });
const format = (schema) => ({ output_config: { format: { type: 'json_schema', schema } } });

async function connect(script?) {
  const model = await createModel({ script });
  const client = new Anthropic({ apiKey: model.key, baseURL: model.url, maxRetries: 0 });
  return (fields = {}) =>
    client.messages
      .stream({ model: 'claude-sonnet-5-5', max_tokens: 1000, messages: [user('Hi')], ...fields })
      .finalMessage();
}

test.for([
  ['temperature', { temperature: 1 }],
  ['prefill', { messages: [user('Hi'), { role: 'assistant', content: '{' }] }],
  ['tool_choice', { tool_choice: { type: 'any' } }],
  ['maxLength', format({ type: 'array', items: { type: 'string', maxLength: 3 } })],
  ['additionalProperties', format({ type: 'object' })],
  ['maximum of 4', { system: ['a', 'b', 'c', 'd', 'e'].map(marked) }],
  ['non-empty', { messages: [user('')] }],
  ['surrogate', { messages: [user('\ud83d')] }],
  ['model: claude-sonnet-4-5', { model: 'claude-sonnet-4-5' }],
  ['max_tokens', { max_tokens: 128_001 }],
  ['prompt is too long', { model: 'claude-haiku-4-5', system: 'x'.repeat(600_001) }],
])('refuses a request, naming "%s"', async ([cause, fields]) => {
  const ask = await connect();
  await expect(ask(fields)).rejects.toThrow(cause);
});

test('accepts a tool loop only while its history is whole and unchanged', async () => {
  const ask = await connect([{ tools: [{ name: 'search', input: { query: 'x' } }] }, answer()]);
  const { content } = await ask();
  const history = [user('Hi'), { role: 'assistant', content }];
  const messages = [...history, user([{ type: 'tool_result', tool_use_id: content[1].id, content: 'None' }])];
  await expect(ask({ messages: [...history, user('Go on')] })).rejects.toThrow('without `tool_result`');
  await expect(ask({ messages, system: 'New' })).rejects.toThrow('bound to a different conversation');
  expect(JSON.parse((await ask({ messages })).content[1].text)).toEqual(answer());
});

test('reads a cached prefix back and confirms candidates', async () => {
  const ask = await connect();
  const system = [marked('rule '.repeat(1000))];
  const first = await ask({ system });
  const second = await ask({ system, messages: [user('<candidate id="c1">')] });
  expect(first.usage.cache_creation_input_tokens).toBeGreaterThan(1600);
  expect(second.usage.cache_read_input_tokens).toBe(first.usage.cache_creation_input_tokens);
  expect(JSON.parse(second.content[1].text).rulings).toMatchObject([{ id: 'c1', ruling: 'confirmed' }]);
});

test.for([
  [{ stream: 'error' }, { type: 'overloaded_error' }],
  [{ stream: 'drop' }, expect.any(Anthropic.APIConnectionError)],
  [
    { status: 429, errorCode: 'ramp_limit_exceeded' },
    { status: 429, errorCode: 'ramp_limit_exceeded' },
  ],
])('fails as scripted by %j', async ([reply, expected]) => {
  const ask = await connect(reply);
  expect({ error: await ask().catch((error) => error) }).toMatchObject({ error: expected });
});
