import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { openPrivateClone } from '../../src/repo/private-clone.ts';
import { createRepository } from '../support/scenario.ts';

test('fetches past an older common ancestor that a merge brings within reach', async () => {
  const repo = createRepository();
  const root = repo.sha();
  const base = repo.commit({ 'theirs.ts': 'a\n' });
  const commit = (...parents) =>
    repo.git('commit-tree', '-m', 'Work', ...parents.flatMap((id) => ['-p', id]), 'HEAD^{tree}');
  let tip = base;
  for (let count = 0; count < 51; count++) tip = commit(tip);
  const head = commit(tip, commit(root));
  repo.git('branch', 'feature', head);

  const { repository, mergeBase } = await openPrivateClone({
    remote: { url: pathToFileURL(repo.dir).href },
    head,
    base,
    also: base,
    askMergeBase: async () => undefined,
    signal: new AbortController().signal,
  });
  await repository.close();
  expect(mergeBase).toBe(base);
});
