import { pullRequestEvent } from '../../test/support/github/events.ts';
import { compare, weighInput } from '../figures.mjs';
import { timeAction } from '../processes.mjs';
import { withPullRequest, writeModule } from '../project.mjs';

const STEPS = 30;

export const followUp = {
  name: 'follow-up',
  figure: "Input for a one-line push to a 20-file change, against the first run's",
  target: 'at most 0.2x',
  measure: (bench) =>
    withPullRequest({ files: 100, changed: 20, steps: STEPS }, async ({ repo, github, model, pull }) => {
      const weighRun = async (action) => {
        await timeAction(bench, { github, model, event: pullRequestEvent(github, pull, { action }) });
        return weighInput(model.requests.splice(0).map(({ usage }) => usage));
      };
      const first = await weighRun('opened');
      repo.commit(writeModule(10, { steps: STEPS, fee: 2 }), 'Raise a fee');
      return compare(await weighRun('synchronize'), first, { unit: 'tokens', most: 0.2 });
    }),
};
