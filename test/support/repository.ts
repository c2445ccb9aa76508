import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

type Content = string | Buffer;
type Entry = Content | { executable: Content } | { symlink: string } | { submodule: string };
/** Paths and what to put there; `null` deletes. */
export type Files = Record<string, Entry | null>;

const NAME = 'Test Author';
const EMAIL = 'author@example.com';

/** Keeps git away from the settings of whoever runs the tests. */
export const isolatedGitEnv = {
  PATH: process.env.PATH ?? '',
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_TERMINAL_PROMPT: '0',
};

/** A real repository in a temporary folder, starting on an empty `main`. */
export class Repository {
  readonly dir = realpathSync(mkdtempSync(join(tmpdir(), 'test-repository-')));
  /** The messages of the commits made here, by id. */
  readonly #commits = new Map<string, string>();
  #clock = 1_700_000_000;

  constructor() {
    this.git('init', '--quiet', '--template=', '--initial-branch=main');
  }

  /** Runs git and returns its output without the final newline. */
  git(...args: string[]): string {
    return this.#run(args).replace(/\n$/, '');
  }

  /** Commits on the current branch, byte for byte, and resets the working tree to the result. */
  commit(files: Files, message = 'Change files'): string {
    return this.#import(
      Object.entries(files).flatMap(([path, entry]) => describeEntry(quotePath(path), entry)),
      message,
    );
  }

  /** Commits a move, with new content when given. */
  rename(from: string, to: string, content?: Content): string {
    const edit = content === undefined ? [] : describeEntry(quotePath(to), content);
    return this.#import([`R ${quotePath(from)} ${quotePath(to)}\n`, ...edit], 'Rename a file');
  }

  amend(files: Files): string {
    this.commit(files);
    this.git('reset', '--soft', 'HEAD~');
    this.git('commit', '--quiet', '--amend', '--no-edit', '--allow-empty');
    return this.sha();
  }

  /** Creates a branch and switches to it. */
  branch(name: string, from = 'HEAD'): void {
    this.git('switch', '--quiet', '--create', name, from);
  }

  checkout(name: string): void {
    this.git('checkout', '--quiet', name, '--');
  }

  /** Commits on another branch, then comes back. */
  commitOn(branch: string, files: Files, message?: string): string {
    const current = this.#currentBranch();
    if (branch === current) return this.commit(files, message);
    this.checkout(branch);
    const sha = this.commit(files, message);
    this.checkout(current);
    return sha;
  }

  merge(branch: string): string {
    this.git('merge', '--quiet', '--no-ff', '--no-edit', branch);
    return this.sha();
  }

  rebase(onto: string): string {
    this.git('rebase', '--quiet', onto);
    return this.sha();
  }

  /** Writes to the working tree without staging. */
  write(files: Record<string, Content | null>): void {
    for (const [path, content] of Object.entries(files)) {
      const target = join(this.dir, path);
      mkdirSync(dirname(target), { recursive: true });
      if (content === null) rmSync(target);
      else writeFileSync(target, content);
    }
  }

  /** The commit that a revision names, or `undefined`. */
  find(revision: string): string | undefined {
    // Reading a branch's file saves a process on nearly every request to the loopback GitHub.
    const loose = join(this.dir, '.git/refs/heads', revision);
    if (this.#commits.has(revision)) return revision;
    try {
      if (existsSync(loose)) return readFileSync(loose, 'utf8').trim();
      return this.git('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
    } catch {
      return undefined;
    }
  }

  sha(revision = this.#currentBranch()): string {
    const sha = this.find(revision);
    if (!sha) throw new Error(`The test repository has no revision ${revision}.`);
    return sha;
  }

  message(sha: string): string {
    return this.#commits.get(sha) ?? this.git('log', '-1', '--format=%B', sha);
  }

  remove(): void {
    rmSync(this.dir, { recursive: true, force: true });
  }

  #currentBranch(): string {
    return /^ref: refs\/heads\/(.+)/.exec(readFileSync(join(this.dir, '.git/HEAD'), 'utf8'))?.[1] ?? 'HEAD';
  }

  #import(changes: Content[], message: string): string {
    const branch = this.#currentBranch();
    const parent = this.find(branch);
    const stream = [
      `commit refs/heads/${branch}\ncommitter ${NAME} <${EMAIL}> ${this.#clock} +0000\n`,
      ...describeData(message),
      parent ? `from ${parent}\n` : '',
      ...changes,
    ];
    this.#run(['fast-import', '--quiet'], Buffer.concat(stream.map((part) => Buffer.from(part))));
    this.git('reset', '--quiet', '--hard');
    this.#commits.set(this.sha(), message);
    return this.sha();
  }

  #run(args: string[], input?: Buffer): string {
    const date = `${this.#clock++} +0000`;
    const settings = [`user.name=${NAME}`, `user.email=${EMAIL}`, 'gc.auto=0', 'maintenance.auto=false'];
    return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: this.dir,
      env: { ...isolatedGitEnv, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date },
      input,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 29,
    });
  }
}

function quotePath(path: string): string {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

function describeData(content: Content): Content[] {
  return [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
}

function describeEntry(path: string, entry: Entry | null): Content[] {
  if (entry === null) return [`D ${path}\n`];
  const inline = (mode: string, content: Content): Content[] => [
    `M ${mode} inline ${path}\n`,
    ...describeData(content),
  ];
  if (typeof entry === 'string' || Buffer.isBuffer(entry)) return inline('100644', entry);
  if ('executable' in entry) return inline('100755', entry.executable);
  if ('symlink' in entry) return inline('120000', entry.symlink);
  return [`M 160000 ${entry.submodule} ${path}\n`];
}
