import { type Loopback, listen } from './loopback.ts';

export interface Webhook extends Loopback {
  messages: { text?: string }[];
}

/** A Slack-compatible incoming webhook that records what it is sent. */
export async function startWebhook({ status = 200 } = {}): Promise<Webhook> {
  const messages: Webhook['messages'] = [];
  const server = await listen((_request, body, response) => {
    messages.push(JSON.parse(body.toString()));
    response.writeHead(status).end(status === 200 ? 'ok' : 'no_service');
  });
  return { ...server, url: `${server.url}/services/hook`, messages };
}
