import * as z from 'zod';
import { InputError, rootCauseOf } from '../../errors.ts';
import { fetchWhole } from '../../net/fetch.ts';
import type { Run } from '../run.ts';
import type { Metric } from './judge.ts';

const replySchema = z.union([
  z.object({ status: z.literal('error'), error: z.string() }),
  z.object({
    data: z.object({
      result: z.array(z.object({ values: z.array(z.tuple([z.number(), z.string()])).optional() })),
    }),
  }),
]);

/** A little more than the server is given, so that it can say why it gave up. */
const LONGEST_WAIT_MS = 70_000;

/** Runs each metric's range queries over the window that ends now. */
export async function queryMetrics(url: string, { settings, signal }: Run): Promise<Metric[]> {
  const { metrics = [], windowMinutes = 0, stepSeconds = 0 } = settings.canary ?? {};
  if (metrics.length === 0)
    throw new InputError('`prometheus_url` is set, but config.yml lists nothing under `canary.metrics`.');
  const end = Math.floor(Date.now() / 1000);
  const range = { start: String(end - windowMinutes * 60), end: String(end), step: String(stepSeconds) };
  const timeoutMs = Math.min(LONGEST_WAIT_MS, settings.timeoutMinutes * 60_000);

  const query = async (name: string, promql: string | undefined): Promise<number[]> => {
    const refuse = (why: string): never => {
      throw new InputError(`canary metric "${name}": ${why}`);
    };
    const response = await fetchWhole(
      `${url.replace(/\/+$/, '')}/api/v1/query_range`,
      {
        method: 'POST',
        headers: {
          'content-type': 'application/x-www-form-urlencoded',
          ...(settings.prometheusToken && { authorization: `Bearer ${settings.prometheusToken}` }),
        },
        body: String(
          new URLSearchParams({
            query:
              promql ?? refuse('it needs a `baseline` and a `canary` query, and both totals or neither.'),
            ...range,
            timeout: '60s',
          }),
        ),
      },
      signal,
      timeoutMs,
    ).catch((error: unknown) =>
      refuse(`Prometheus could not be reached: ${rootCauseOf(error)}. Check \`prometheus_url\`.`),
    );
    const reply =
      replySchema.safeParse(await response.json().catch(() => undefined)).data ??
      refuse(
        `the server answered ${response.status}, and not as Prometheus does. Check \`prometheus_url\` and \`prometheus_token\`.`,
      );
    if ('error' in reply) return refuse(`Prometheus refused the query: ${reply.error}`);
    const [series, ...others] = reply.data.result;
    if (others.length > 0)
      refuse(`a query gives ${others.length + 1} series. Aggregate them into one, for example with sum().`);
    // `+Inf` becomes NaN here, and either means that there is no usable value.
    return (series?.values ?? []).map(([, value]) => Number(value));
  };

  const read: Metric[] = [];
  for (const { name, baseline, canary, baselineTotal, canaryTotal, ...traits } of metrics) {
    const totals = (baselineTotal ?? canaryTotal) && {
      baselineTotal: await query(name, baselineTotal),
      canaryTotal: await query(name, canaryTotal),
    };
    read.push({
      name,
      ...traits,
      baseline: await query(name, baseline),
      canary: await query(name, canary),
      ...totals,
    });
  }
  return read;
}
