import { rootCauseOf } from '../errors.ts';
import type { Log } from '../log.ts';
import { proxyAwareFetch } from '../net/fetch.ts';

/** Posts to a Slack-compatible webhook. A failure only warns, and never shows the address, which is a secret. */
export async function postToWebhook(url: string, text: string, log: Log): Promise<void> {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  try {
    const response = await proxyAwareFetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ text: escaped }),
      redirect: 'error',
      signal: AbortSignal.timeout(10_000),
    });
    await response.body?.cancel();
    if (!response.ok) throw new Error(`it answered ${response.status}`);
  } catch (error) {
    log.warn(`Could not post to notify_webhook: ${rootCauseOf(error).replaceAll(url, '***')}.`);
  }
}
