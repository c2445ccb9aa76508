import { onTestFinished } from 'vitest';
import { codebaseOf } from '../../../src/context/codebase.ts';
import { openLocalClone } from '../../../src/repo/local-clone.ts';
import { createRepository } from '../../support/scenario.ts';

export async function openCodebase(files) {
  const repo = createRepository(files);
  const { repository } = await openLocalClone(repo.dir, new AbortController().signal);
  onTestFinished(() => repository.close());
  return codebaseOf(repository.tree(repo.sha()));
}
