import { diffTrees } from '../repo/diff.ts';
import type { Repository } from '../repo/repository.ts';
import type { Subject } from './host.ts';

/** The change between two commits or trees. */
export function gitChange(
  repository: Repository,
  from: string,
  to: string,
): Pick<Subject, 'changedFiles' | 'snapshot' | 'close'> {
  return {
    snapshot: { repository, old: repository.tree(from), new: repository.tree(to) },
    changedFiles: (select) => diffTrees(repository, { from, to }, select),
    close: () => repository.close(),
  };
}
