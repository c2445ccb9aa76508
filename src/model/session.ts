import { costOf, describeModel } from './catalog.ts';
import { ModelError, type Provider, type Reply, type Request } from './provider.ts';
import { addUsage, NO_USAGE, type Tokens, type Usage } from './usage.ts';

/** All of one run's calls to a model pass through here, so that each is counted and ends on time. */
export class ModelSession {
  readonly #provider: Provider;
  readonly #deadline: AbortSignal;
  #usage = NO_USAGE;

  constructor(provider: Provider, deadline: AbortSignal) {
    this.#provider = provider;
    this.#deadline = deadline;
  }

  get usage(): Usage {
    return this.#usage;
  }

  async send(request: Request): Promise<Reply> {
    try {
      const reply = await this.#provider.send(request, { signal: this.#deadline });
      this.#record(request.model, reply.tokens);
      return reply;
    } catch (error) {
      if (error instanceof ModelError) this.#record(request.model, error.tokens);
      if (this.#deadline.aborted) throw new ModelError('fatal', 'The time ran out. Raise `timeout_minutes`.');
      throw error;
    }
  }

  #record(model: string, tokens: Tokens): void {
    this.#usage = addUsage(this.#usage, {
      ...tokens,
      requests: 1,
      costUsd: costOf(describeModel(model), tokens),
    });
  }
}
