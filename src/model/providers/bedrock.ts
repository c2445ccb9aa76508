import { AnthropicBedrock } from '@anthropic-ai/bedrock-sdk';
import type { Provider } from '../provider.ts';
import { type Access, clientOptions } from './client-options.ts';
import { messagesProvider } from './messages.ts';

/** With no key, the SDK signs with AWS's own credential chain. */
export function connect(access: Access): Provider {
  return messagesProvider(new AnthropicBedrock({ ...clientOptions(access), apiKey: access.apiKey }));
}
