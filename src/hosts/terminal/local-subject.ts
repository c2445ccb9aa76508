import { InputError } from '../../errors.ts';
import type { Log } from '../../log.ts';
import { folderFiles } from '../../repo/folder-files.ts';
import {
  findMergeBase,
  findRoot,
  findStagingBase,
  openLocalClone,
  snapshotWork,
} from '../../repo/local-clone.ts';
import { readDiffFile } from '../diff-file.ts';
import { describedByCommits, gitChange } from '../git-change.ts';
import type { Subject } from '../host.ts';

export interface LocalRequest {
  cwd: string;
  base?: string;
  staged?: boolean;
  diffFile?: string;
  log: Log;
  signal: AbortSignal;
}

/** A person's own change, so its settings and rules come from their working tree. */
export async function openLocalSubject({
  cwd,
  base,
  staged,
  diffFile,
  log,
  signal,
}: LocalRequest): Promise<Subject> {
  if (diffFile !== undefined) {
    const root = await findRoot(cwd, signal);
    return { ...changelessSubject(root ?? cwd), ...(await readDiffFile(diffFile, log)) };
  }

  const clone = await openLocalClone(cwd, signal);
  if (!clone)
    throw new InputError(`${cwd} is not in a git repository. Run the command in one, or pass --diff-file.`);
  const { repository, root } = clone;
  try {
    const mergeBase = await (staged ? findStagingBase(repository.git) : findMergeBase(repository.git, base));
    const work = await snapshotWork(clone, staged);
    const query = [
      'log',
      '--reverse',
      '--max-count=20',
      '--no-show-signature',
      '--format=%B',
      `${mergeBase}..HEAD`,
    ];
    const messages = staged ? '' : await repository.git.text(query);
    return {
      ...describedByCommits(messages),
      trusted: folderFiles(root),
      ...gitChange(repository, mergeBase, work),
    };
  } catch (error) {
    await repository.close();
    throw error;
  }
}

/** A folder's settings, and no change. */
export function changelessSubject(root: string): Subject {
  return {
    title: '',
    description: '',
    trusted: folderFiles(root),
    changedFiles: async () => [],
    history: async () => ({ commits: [], isPartial: true }),
    linkedIssues: async () => [],
    close: async () => {},
  };
}
