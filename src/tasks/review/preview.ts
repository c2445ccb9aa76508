import type { Subject } from '../../hosts/host.ts';
import { costOf, describeModel } from '../../model/catalog.ts';
import { estimateTokens, NO_TOKENS } from '../../model/usage.ts';
import { formatUsd, plural } from '../../text/words.ts';
import type { Run } from '../run.ts';
import { gatherChange } from './gather.ts';
import { writePrompt } from './prompt.ts';

/** Thinking and an answer with a few findings. */
const TYPICAL_OUTPUT = 3000;

/** What a review would send, and about what it would cost. No model is called. */
export async function previewReview(subject: Subject, { settings, log }: Run): Promise<string> {
  const change = await gatherChange(subject, settings);
  if (change.omissions.size === change.files.length)
    return 'Nothing would be sent: no changed file has text to review.';
  const { system, message } = await writePrompt(subject, change, settings, log);
  const input = estimateTokens(system + message);
  const cost = costOf(describeModel(settings.model), { ...NO_TOKENS, input, output: TYPICAL_OUTPUT });
  const price =
    cost === null
      ? 'its price is not known'
      : `about ${formatUsd(cost)} with an answer of ${plural(TYPICAL_OUTPUT, 'token')}`;
  return [
    system,
    message,
    `This is a preview, not a review. About ${plural(input, 'token')} would go to ${settings.model}: ${price}.`,
  ].join('\n\n');
}
