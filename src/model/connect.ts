import { InputError } from '../errors.ts';
import type { Settings } from '../settings/schema.ts';
import type { Provider } from './provider.ts';

export function apiKeyOf(settings: Settings): string | undefined {
  return settings.anthropicApiKey ?? (process.env.ANTHROPIC_API_KEY?.trim() || undefined);
}

/** The SDK is loaded here and no sooner, so that a run with nothing to ask starts quickly. */
export async function connectProvider(settings: Settings): Promise<Provider> {
  const apiKey = apiKeyOf(settings);
  if (!apiKey) {
    throw new InputError(
      'There is no API key. Set the `anthropic_api_key` input from a secret, or the ANTHROPIC_API_KEY variable.',
    );
  }
  const { createAnthropicProvider } = await import('./anthropic.ts');
  return createAnthropicProvider({ apiKey, baseUrl: settings.baseUrl });
}
