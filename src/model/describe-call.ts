import type { EventOf } from '../trace/events.ts';
import { ModelError, type Reply, type Request } from './provider.ts';

type Call = Omit<EventOf<'model'>, 'type' | 'at' | 'ms' | 'purpose' | 'provider' | 'costUsd'>;

/** A request and its outcome as plain text, the same for every provider. */
export function describeCall(
  { model, maxTokens, system, turns }: Request,
  outcome: Reply | ModelError,
): Call {
  const messages = turns.map((turn) => ({
    role: turn.role,
    text: turn.role === 'user' ? turn.parts.map(({ text }) => text).join('\n\n') : textOf(turn.reply),
  }));
  const asked = { model, maxTokens, system, messages, tokens: outcome.tokens };
  return outcome instanceof ModelError
    ? { ...asked, answer: '', stop: 'error', error: outcome.message }
    : { ...asked, answer: textOf(outcome), stop: outcome.stop };
}

function textOf({ text, toolCalls }: Reply): string {
  return [text, ...toolCalls.map(({ name, input }) => `${name}(${JSON.stringify(input)})`)]
    .filter(Boolean)
    .join('\n');
}
