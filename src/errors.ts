/** A failure whose message is written for the user: what happened, where, and what to change. */
export class SecondLookError extends Error {
  override name = 'SecondLookError';
}

/** Bad settings, arguments or files. Raised before any token is spent. */
export class InputError extends SecondLookError {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Node wraps the useful part of a network failure (`ECONNREFUSED`, a bad certificate) in "fetch failed". */
export function rootCauseOf(error: unknown): string {
  if (error instanceof AggregateError && error.errors.length > 0) return rootCauseOf(error.errors[0]);
  return error instanceof Error && error.cause !== undefined ? rootCauseOf(error.cause) : messageOf(error);
}

/** Our own errors explain themselves. Anything else is a defect, and a report of it needs the stack. */
export function explain(error: unknown): string {
  if (error instanceof SecondLookError) return error.message;
  return `Unexpected error: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`;
}

/** A call that the model can mend. Its message goes back to the model. */
export class ToolError extends SecondLookError {
  override name = 'ToolError';
}

/** Something that a model asked for and may not have. It is told why. */
export class Refusal extends ToolError {
  override name = 'Refusal';
}

export function refuse(why: string): never {
  throw new Refusal(why);
}
