import { ToolError } from '../../model/tool.ts';

/** A request that the agent's file does not allow. The model is told why, and the trace keeps it. */
export class Refusal extends ToolError {
  override name = 'Refusal';
}

export function refuse(why: string): never {
  throw new Refusal(why);
}
