import { resolve } from 'node:path';
import { listen } from '../test/support/loopback.ts';
import { MODELS } from '../test/support/messages/models.ts';
import { accountInput } from '../test/support/messages/prompt-cache.ts';
import { sendMessage } from '../test/support/messages/reply.ts';
import { timeProcess } from './processes.mjs';

const MODEL = 'claude-sonnet-5-5';
const DONE = { name: 'task_done', input: { state: 'DONE' } };

/** Runs Open Code Review against a model that ends each of its loops at once, with no finding. */
export async function timePeer(bench, { cwd, base }) {
  const cache = new Set();
  const usages = [];
  const server = await listen((_request, raw, response) => {
    const body = JSON.parse(raw.toString());
    const { usage, entries } = accountInput(cache, body, MODELS[MODEL].minCached);
    const canEnd = body.tools?.some(({ name }) => name === DONE.name);
    usages.push(usage);
    sendMessage(response, body, canEnd ? { tools: [DONE] } : { text: '{}' }, usage);
    setImmediate(() => {
      for (const entry of entries) cache.add(entry);
    });
  });
  const env = {
    OCR_LLM_URL: `${server.url}/v1/messages`,
    OCR_LLM_TOKEN: 'loopback',
    OCR_LLM_MODEL: MODEL,
    OCR_USE_ANTHROPIC: 'true',
    OCR_NO_UPDATE: '1',
    OCR_ENABLE_TELEMETRY: '0',
    // Whatever else it might call ends here too.
    HTTP_PROXY: server.url,
    HTTPS_PROXY: server.url,
  };
  try {
    const command = [resolve(bench.peer), 'review', '--from', base, '--to', 'HEAD', '--format', 'json'];
    return { ...(await timeProcess(bench, command, { cwd, env })), usages };
  } finally {
    await server.close();
  }
}
