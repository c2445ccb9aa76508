import { codeSpan } from '../../plan/markdown.ts';
import { nearest } from '../../text/nearest.ts';
import { truncate } from '../../text/words.ts';
import { bareWord, COMMAND_NAMES, PREFIX } from './parse.ts';

export const HELP = `Start a comment with one of these. They need write access.

| Command | What it does |
|---|---|
| \`${PREFIX} review\` | Reviews every file again |
| \`${PREFIX} ask QUESTION\` | Answers from the code |
| \`${PREFIX} dismiss [CATEGORY] [REASON]\` | Closes the finding of a thread. In the conversation, closes all findings, or those of a category |
| \`${PREFIX} pause\` | Stops reviewing pushes |
| \`${PREFIX} resume\` | Reviews what was pushed meanwhile, and goes on |
| \`${PREFIX} help\` | Shows this list |

To question a finding, reply in its thread.`;

export function helpWithUnknown(word: string): string {
  const guess = nearest(bareWord(word), COMMAND_NAMES);
  const hint = guess ? ` Did you mean \`${PREFIX} ${guess}\`?` : '';
  return `There is no command ${codeSpan(truncate(word, 40))}.${hint}\n\n${HELP}`;
}
