import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface Loopback {
  url: string;
  /** Rejects with the first error that the handler threw, so that a broken script cannot pass for an outage. */
  close(): Promise<void>;
}

export type HeaderMap = Record<string, string>;
type Handler = (request: IncomingMessage, body: Buffer, response: ServerResponse) => void | Promise<void>;

export async function listen(handle: Handler): Promise<Loopback> {
  const faults: unknown[] = [];
  const server = createServer((request, response) => {
    buffer(request)
      .then(
        (body) => handle(request, body, response),
        () => void response.destroy(),
      )
      .catch((error: unknown) => {
        faults.push(error);
        if (response.headersSent) response.destroy();
        else sendJson(response, 400, { message: `The test server failed: ${String(error)}` });
      });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      if (faults.length > 0) throw faults[0];
    },
  };
}

export function sendJson(
  response: ServerResponse,
  status: number,
  body: unknown,
  headers: HeaderMap = {},
): void {
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
  response.end(JSON.stringify(body));
}
