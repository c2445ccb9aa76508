import { InputError } from '../errors.ts';
import { factsOf } from './catalog.ts';
import { connectProvider } from './connect.ts';
import { ModelSession, type SessionOwner } from './session.ts';

/** A session whose ceiling is the run's, or what is left of the day's if that is less. */
export async function openSession(
  run: SessionOwner & { spentToday?: () => Promise<number> },
): Promise<ModelSession> {
  const { settings } = run;
  const provider = await connectProvider(settings);
  if (settings.maxDailyCostUsd === undefined || !run.spentToday) return new ModelSession(provider, run);
  if (!factsOf(settings.model, settings).price) {
    throw new InputError(
      `\`max_daily_cost_usd\` cannot hold, because the price of ${settings.model} is not known. Set \`input_price\` and \`output_price\`.`,
    );
  }
  return new ModelSession(provider, run, settings.maxDailyCostUsd - (await run.spentToday()));
}
