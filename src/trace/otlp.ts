import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { JsonTraceSerializer, ProtobufTraceSerializer } from '@opentelemetry/otlp-transformer';
import { rootCauseOf } from '../errors.ts';
import type { Log } from '../log.ts';
import { proxyAwareFetch } from '../net/fetch.ts';
import type { Collector } from './collectors.ts';
import { toSpans } from './spans.ts';
import type { Trace } from './trace.ts';

const PATIENCE_MS = 2500;

/** One attempt for each collector, side by side. The SDK's own exporter would retry for longer, and knows no proxy. */
export async function sendSpans(
  trace: Trace,
  collectors: readonly Collector[],
  withContent: boolean,
  log: Log,
): Promise<void> {
  const spans = toSpans(trace.events, withContent);
  const json = JsonTraceSerializer.serializeRequest(spans) ?? '';
  const isProtobuf = process.env.OTEL_EXPORTER_OTLP_PROTOCOL === 'http/protobuf';
  const body = isProtobuf ? ProtobufTraceSerializer.serializeRequest(spans) : json;
  const signal = AbortSignal.timeout(PATIENCE_MS);

  const send = async ({ url, headers }: Collector): Promise<void> => {
    const type = isProtobuf ? 'application/x-protobuf' : 'application/json';
    const response = await proxyAwareFetch(url, {
      method: 'POST',
      headers: { ...headers, 'content-type': type },
      body,
      redirect: 'error',
      signal,
    });
    await response.body?.cancel();
    if (!response.ok) throw new Error(`it answered ${response.status}`);
  };
  const warn = (what: string) => (error: unknown) =>
    log.warn(`The spans did not reach ${what}: ${rootCauseOf(error)}.`);
  await Promise.all([
    trace.folder && writeFile(join(trace.folder, 'otel.json'), json).catch(warn('trace_dir')),
    ...collectors.map((collector, index) =>
      send(collector).catch(warn(`OpenTelemetry collector ${index + 1}`)),
    ),
  ]);
}
