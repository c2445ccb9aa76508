import { setTimeout } from 'node:timers/promises';
import { withModel } from '../model.mjs';
import { timeReview } from '../processes.mjs';
import { withProject } from '../project.mjs';

/** Long enough for requests that are sent side by side to overlap. */
const HOLD_MS = 300;

export const roundTrips = {
  name: 'round-trips',
  figure: 'Model round trips one after another, 20 files, no tool use',
  target: '2: find, verify',
  measure: (bench) =>
    withProject({ files: 100, changed: 20 }, (repo) =>
      withModel(async (model) => {
        let trips = 0;
        const hold = (reply) => async (request) => {
          const trip = trips + 1;
          await setTimeout(HOLD_MS);
          trips = Math.max(trips, trip);
          return reply(request);
        };
        model.script = hold(model.script);
        model.verify = hold(model.verify);
        await timeReview(bench, model, { cwd: repo.dir });
        return { text: String(trips), isMet: trips === 2 };
      }),
    ),
};
