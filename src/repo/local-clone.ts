import { copyFile, mkdir, stat, utimes } from 'node:fs/promises';
import { delimiter, join, resolve } from 'node:path';
import { InputError } from '../errors.ts';
import { Git } from './git.ts';
import { Repository, withScratch } from './repository.ts';

/** A person's own clone. Its index, refs and objects stay as they are. */
export interface LocalClone {
  repository: Repository;
  root: string;
  index: string;
}

export async function openLocalClone(cwd: string, signal: AbortSignal): Promise<LocalClone | undefined> {
  const query = ['rev-parse', '--show-toplevel', '--git-path', 'objects', '--git-path', 'index'];
  const [root, objects, index] = (await new Git(cwd, signal).optional(query))?.split('\n') ?? [];
  if (!root || !objects || !index) return undefined;

  return withScratch(async (scratch) => {
    await mkdir(join(scratch, 'objects'));
    const shared = resolve(cwd, objects);
    const git = new Git(root, signal, {
      ...process.env,
      GIT_OBJECT_DIRECTORY: join(scratch, 'objects'),
      GIT_ALTERNATE_OBJECT_DIRECTORIES: shared.includes(delimiter) ? JSON.stringify(shared) : shared,
    });
    return { repository: new Repository(git, scratch), root, index: resolve(cwd, index) };
  });
}

/** The working tree, untracked files included, or only what is staged, as a git tree. */
export async function snapshotWork({ repository, index }: LocalClone, staged = false): Promise<string> {
  const copy = join(repository.scratch, 'index');
  const original = await stat(index).catch(() => undefined);
  if (original) {
    await copyFile(index, copy);
    // Git rereads the files that are as new as the index; a newer date would hide their edits.
    await utimes(copy, original.atime, original.mtime);
  }
  const options = {
    env: { GIT_INDEX_FILE: copy },
    config: { 'core.splitIndex': 'false', 'core.safecrlf': 'false' },
  };
  if (!staged) await repository.git.text(['add', '--all'], options);
  return repository.git.text(['write-tree', '--missing-ok'], options);
}

/** `HEAD`, or an empty commit when there is none yet. */
export async function findStagingBase(git: Git): Promise<string> {
  const head = await git.optional(['rev-parse', '--verify', '--quiet', 'HEAD']);
  if (head) return head;
  const config = { 'user.name': 'Second Look', 'user.email': 'none' };
  return git.text(['commit-tree', '--no-gpg-sign', '-m', 'Start', await git.text(['mktree'])], { config });
}

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop'];

/** Where the current branch left `base`, or the default branch. */
export async function findMergeBase(git: Git, base: string | undefined): Promise<string> {
  for (const name of base === undefined ? USUAL_BASES : [base]) {
    const commit = await git.optional([
      'rev-parse',
      '--verify',
      '--quiet',
      '--end-of-options',
      `${name}^{commit}`,
    ]);
    if (!commit) continue;
    const mergeBase = await git.optional(['merge-base', commit, 'HEAD']);
    if (mergeBase) return mergeBase;
    throw new InputError(
      `HEAD shares no history with "${name}". In a shallow clone, run \`git fetch --unshallow\` first.`,
    );
  }
  throw new InputError(
    base === undefined
      ? 'Could not tell which branch is the default one. Name it with --base.'
      : `--base: "${base}" is no branch, tag or commit here. Check the spelling, or fetch it first.`,
  );
}

export function findRoot(cwd: string, signal: AbortSignal): Promise<string | undefined> {
  return new Git(cwd, signal).optional(['rev-parse', '--show-toplevel']).catch(() => undefined);
}
