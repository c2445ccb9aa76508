import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { cleanUp } from '../support/clean-up.ts';
import { openPullRequest } from '../support/scenario.ts';

/** Relays to the given loopback servers only, and records the request lines that pass. */
async function startProxy(targets: string[]) {
  const hosts = targets.map((target) => new URL(target).host);
  const seen: string[] = [];
  const server = createServer((request, response) => {
    if (!hosts.includes(new URL(request.url).host)) return void response.destroy();
    seen.push(`${request.method} ${request.url}`);
    const onward = forward(request.url, { method: request.method, headers: request.headers }, (reply) => {
      reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    });
    request.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('connect', ({ url }, client) => {
    if (!hosts.includes(url)) return void client.destroy();
    const onward = connect(Number(url.split(':')[1]), '127.0.0.1');
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client
      .on('error', () => onward.destroy())
      .pipe(onward.on('error', () => client.destroy()))
      .pipe(client);
    client.on('data', (chunk) => seen.push(chunk.toString().split('\r\n')[0]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanUp(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, seen };
}

test('the model, GitHub and git go through the proxy, unless NO_PROXY names the host', async () => {
  const pr = await openPullRequest({ head: { 'a.js': 'run();\n' } });
  const proxy = await startProxy([pr.model.url, pr.github.apiUrl, pr.github.serverUrl]);
  expect((await pr.run({ env: { HTTP_PROXY: proxy.url } })).exitCode).toBe(0);
  const passed = proxy.seen.splice(0).join('\n');
  for (const path of ['/v1/messages', '/pulls/', '/git-upload-pack']) expect(passed).toContain(path);

  pr.push({ 'a.js': 'runAgain();\n' });
  expect((await pr.run({ env: { HTTP_PROXY: proxy.url, NO_PROXY: '127.0.0.1' } })).exitCode).toBe(0);
  expect(pr.model.requests.at(-1).text).toContain('runAgain');
  expect(proxy.seen).toEqual([]);
});
