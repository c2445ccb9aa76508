import { pullRequestEvent } from '../../test/support/github/events.ts';
import { compare, weighInput } from '../figures.mjs';
import { withModel } from '../model.mjs';
import { timeAction } from '../processes.mjs';
import { withPullRequest, writeModule } from '../project.mjs';

const STEPS = 30;

export const followUp = {
  name: 'follow-up',
  figure: "Input for a one-line push to a 20-file change, against the first run's",
  target: 'at most 0.2x',
  measure: (bench) =>
    withPullRequest({ files: 100, changed: 20, steps: STEPS }, async ({ repo, github, model, pull }) => {
      const weighRun = async (action, api) => {
        await timeAction(bench, { github, model: api, event: pullRequestEvent(github, pull, { action }) });
        return weighInput(api.requests.splice(0).map(({ usage }) => usage));
      };
      const first = await weighRun('opened', model);
      const weighPush = async (index, api) => {
        repo.commit(writeModule(index, { steps: STEPS, fee: 2 }), 'Raise a fee');
        return compare(await weighRun('synchronize', api), first, { unit: 'tokens', most: 0.2 });
      };
      const warm = await weighPush(10, model);
      const cold = await withModel((fresh) => weighPush(15, fresh));
      return {
        text: `while the cache lasts, ${warm.text}; after that, ${cold.text}`,
        isMet: warm.isMet && cold.isMet,
      };
    }),
};
