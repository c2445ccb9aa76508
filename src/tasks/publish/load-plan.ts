import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { InputError, messageOf } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { type ReceivedPlan, readPlan } from '../../plan/read-plan.ts';

export async function loadPlan(path: string | undefined): Promise<ReceivedPlan> {
  if (path === undefined)
    throw new InputError(
      '`task: publish` needs `plan_file`: the path of the plan that a `dry_run` review wrote.',
    );
  // `end` is inclusive, so a file over the limit gives one byte too many.
  const bytes = await buffer(createReadStream(path, { end: LIMITS.planBytes })).catch((error: unknown) => {
    throw new InputError(
      `The plan ${path} cannot be opened (${messageOf(error)}). Check the step that downloads it.`,
    );
  });
  if (bytes.length > LIMITS.planBytes) {
    throw new InputError(
      `The plan ${path} is over the limit of ${LIMITS.planBytes} bytes. Review fewer files with \`exclude\`, or give fewer \`reports\`.`,
    );
  }
  return readPlan(bytes, path);
}
