import { compare, timeInTurns } from '../figures.mjs';
import { withModel } from '../model.mjs';
import { timeReview } from '../processes.mjs';
import { withProject } from '../project.mjs';

export const repositorySize = {
  name: 'repository-size',
  figure: 'A 3-file change among 50,000 files, against 5,000',
  target: 'at most 2x',
  measure: (bench) =>
    withProject({ files: 5000, changed: 3 }, (small) =>
      withProject({ files: 50_000, changed: 3 }, async (large) => {
        const review = (repo) => () => withModel((model) => timeReview(bench, model, { cwd: repo.dir }));
        const [largeMs, smallMs] = await timeInTurns([review(large), review(small)], 3);
        return compare(largeMs, smallMs, { unit: 'ms', most: 2 });
      }),
    ),
};
