import { AnthropicFoundry } from '@anthropic-ai/foundry-sdk';
import type { Provider } from '../provider.ts';
import { type Access, clientOptions } from './client-options.ts';
import { messagesProvider } from './messages.ts';

export function connect(access: Access): Provider {
  return messagesProvider(new AnthropicFoundry({ ...clientOptions(access), apiKey: access.apiKey }));
}
