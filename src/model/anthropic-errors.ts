import { APIError } from '@anthropic-ai/sdk';
import { rootCauseOf } from '../errors.ts';
import { type FailureKind, ModelError } from './provider.ts';
import type { Tokens } from './usage.ts';

const OUT_OF_CREDIT = /credit balance|usage limits|spend_limit_reached|insufficient_quota/i;
const TOO_LONG =
  /prompt is too long|maximum context length|exceeds? (the )?(context|maximum number of tokens)/i;

export function toModelError(error: unknown, model: string, tokens: Tokens | undefined): ModelError {
  const [kind, message] = classify(error, model);
  return new ModelError(kind, message, {
    cause: error,
    tokens,
    retryAfterMs: error instanceof APIError ? retryAfterOf(error.headers) : undefined,
  });
}

function classify(error: unknown, model: string): [FailureKind, string] {
  // An error inside a stream has a type and no status; a lost connection has neither.
  if (!(error instanceof APIError) || (error.status === undefined && !error.type)) {
    return ['transient', `The connection to the model failed: ${rootCauseOf(error)}`];
  }
  const { status } = error;
  const said = error.apiMessage ?? error.message;
  if (status === 402 || OUT_OF_CREDIT.test(`${error.errorCode} ${said}`)) {
    return [
      'fatal',
      `The model's account has a billing problem. Add credit or raise its limit. The API said: ${said}`,
    ];
  }
  if (status === 401 || status === 403) {
    return ['fatal', `The API key was refused. Check \`anthropic_api_key\`. The API said: ${said}`];
  }
  if (status === 404) {
    return [
      'fatal',
      `The model "${model}" is unknown or retired. Set \`model\` to a current id, and check \`base_url\` if it is set.`,
    ];
  }
  if (status === 413 || TOO_LONG.test(said))
    return ['too-long', `The prompt is too long for the model: ${said}`];
  if (status === undefined || status >= 500 || [408, 409, 429].includes(status)) {
    return ['transient', `The model is not available (${status ?? error.type}): ${said}`];
  }
  return ['unanswered', `The API refused the request (${status}): ${said}`];
}

function retryAfterOf(headers: Headers | undefined): number | undefined {
  const after = headers?.get('retry-after') ?? '';
  return [
    Number.parseFloat(headers?.get('retry-after-ms') ?? ''),
    /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now(),
  ].find((wait) => wait >= 0);
}
