import { commentEvent } from '../../test/support/github/events.ts';
import { actAs } from '../../test/support/github/person.ts';
import { compare, timeInTurns } from '../figures.mjs';
import { timeAction, timeProcess } from '../processes.mjs';
import { withPullRequest } from '../project.mjs';

export const skippedRun = {
  name: 'skipped-run',
  figure: 'The action on a comment that is no command, against `node -e 0`',
  target: 'at most 4x',
  measure: (bench) =>
    withPullRequest({ files: 1, changed: 1 }, async ({ github, model, pull }) => {
      const event = commentEvent(github, pull, actAs(github, pull, pull.author).comment('Thanks!'));
      const [skipped, bare] = await timeInTurns(
        [
          () => timeAction(bench, { github, model, event }),
          () => timeProcess(bench, [process.execPath, '-e', '0']),
        ],
        9,
      );
      return compare(skipped, bare, { unit: 'ms', most: 4 });
    }),
};
