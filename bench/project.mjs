import { startGitHub } from '../test/support/github/server.ts';
import { Repository } from '../test/support/repository.ts';
import { withModel } from './model.mjs';

const FOLDER_SIZE = 100;

/** One TypeScript module. Each but the first in a folder calls the one before it. */
export function writeModule(index, { steps = 1, fee = 1 } = {}) {
  const isFirst = index % FOLDER_SIZE === 0;
  const lines = [
    ...(isFirst ? [] : [`import { price${index - 1} } from './price-${index - 1}.ts';`, '']),
    `export function price${index}(amount: number): number {`,
    `  let total = ${isFirst ? 'amount' : `price${index - 1}(amount)`};`,
    ...Array.from(
      { length: steps },
      (_, step) => `  if (total > ${step * 50}) total += amount / ${step + 2};`,
    ),
    `  return total + ${fee};`,
    '}',
  ];
  return { [`src/area-${Math.floor(index / FOLDER_SIZE)}/price-${index}.ts`]: `${lines.join('\n')}\n` };
}

function writeModules(count, options) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => Object.entries(writeModule(index, options))).flat(),
  );
}

/** Lends a repository of `files` modules, whose branch `feature` gives the first `changed` of them `steps` steps. */
export async function withProject({ files, changed, steps = 6 }, use) {
  const repo = new Repository();
  try {
    repo.commit(writeModules(files), 'Start the project');
    repo.branch('feature');
    repo.commit(writeModules(changed, { steps }), 'Add price steps');
    return await use(repo);
  } finally {
    repo.remove();
  }
}

/** The same, as a pull request on a loopback GitHub. */
export function withPullRequest(shape, use) {
  return withProject(shape, async (repo) => {
    const github = await startGitHub(repo, {});
    try {
      return await withModel((model) => use({ repo, github, model, pull: github.openPull({}) }));
    } finally {
      await github.close();
    }
  });
}
