import prompts from 'second-look:prompts';
import { memoize } from '../../memoize.ts';
import { fill } from '../prompt-text.ts';
import { ModelError, type Provider, type Request } from '../provider.ts';
import { outputLimitIn, refusesSchema } from './failures.ts';

/** Learns what a server will not take. Such a refusal costs nothing, and says how to mend the request. */
export function adaptToServer(provider: Provider): Provider {
  const limitsOf = memoize((_model: string) => ({ output: Infinity, takesSchema: true }));
  const send: Provider['send'] = async (request, options) => {
    const limits = limitsOf(request.model);
    const sent = {
      ...(limits.takesSchema ? request : withSchemaInPrompt(request)),
      maxTokens: Math.min(request.maxTokens, limits.output),
    };
    try {
      return await provider.send(sent, options);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      const output = outputLimitIn(error) ?? Infinity;
      if (sent.answerSchema && refusesSchema(error)) limits.takesSchema = false;
      else if (output < sent.maxTokens && sent.maxTokens === request.maxTokens) limits.output = output;
      else throw error;
      return send(request, options);
    }
  };
  return { send };
}

function withSchemaInPrompt({ answerSchema, ...request }: Request): Request {
  return {
    ...request,
    system: `${request.system}\n\n${fill(prompts['schema.md'] ?? '', { schema: JSON.stringify(answerSchema) })}`,
  };
}
