import type { Agent } from '../../agents/agent.ts';
import { truncate } from '../../text/words.ts';
import type { Run } from '../run.ts';

export function recordRefusal({ path }: Agent, what: string, why: string, { trace }: Run): void {
  trace.record({ type: 'refusal', agent: path, what: truncate(what, 80), why });
}
