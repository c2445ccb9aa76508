import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { SecondLookError } from '../errors.ts';

export class GitError extends SecondLookError {
  override name = 'GitError';
}

export interface GitOptions {
  input?: string | Uint8Array;
  /** Passed through the environment, where other processes cannot list it. */
  config?: Record<string, string>;
  env?: Record<string, string>;
  /** Exit codes that are answers, such as 1 from `grep`. */
  okCodes?: readonly number[];
}

/** By itself, git waits for ever on a connection that has gone silent. */
const STALL_LIMIT = { GIT_HTTP_LOW_SPEED_LIMIT: '1', GIT_HTTP_LOW_SPEED_TIME: '60' };

/** Runs git in one repository, never through a shell. */
export class Git {
  readonly #cwd: string;
  readonly #env: NodeJS.ProcessEnv;
  readonly #signal: AbortSignal;

  constructor(cwd: string, signal: AbortSignal, env: NodeJS.ProcessEnv = process.env) {
    this.#cwd = cwd;
    this.#signal = signal;
    this.#env = { ...STALL_LIMIT, ...env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0' };
    // This variable overrides `--unified`.
    delete this.#env.GIT_DIFF_OPTS;
  }

  spawn(args: readonly string[], { config = {}, env }: GitOptions = {}): ChildProcessWithoutNullStreams {
    // A fetch starts helpers that outlive it, so it gets a process group that can be stopped as one.
    const isGroup = args[0] === 'fetch' && process.platform !== 'win32';
    const child = spawn('git', args, {
      cwd: this.#cwd,
      env: { ...this.#env, ...configVariables(config, this.#env), ...env },
      signal: this.#signal,
      detached: isGroup,
      windowsHide: true,
    });
    if (isGroup) child.once('error', () => killGroup(child));
    // A git that exits early closes the pipe; its exit code tells why.
    child.stdin.on('error', () => {});
    return child;
  }

  /** Standard output as it comes. Leaving the loop early stops git. */
  async *stream(args: readonly string[], options: GitOptions = {}): AsyncGenerator<Buffer> {
    const child = this.spawn(args, options);
    const failure = failureOf(child, options.okCodes);
    child.stdin.end(options.input);
    try {
      yield* child.stdout;
      const reason = await failure;
      this.#signal.throwIfAborted();
      if (reason !== undefined) throw new GitError(`git ${args[0]} failed: ${reason}`);
    } finally {
      child.kill();
    }
  }

  async bytes(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.stream(args, options)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString().replace(/\r?\n$/, '');
  }

  /** For questions to which git says "no" by failing. */
  async optional(args: readonly string[], options?: GitOptions): Promise<string | undefined> {
    return (await this.text(args, { ...options, okCodes: [1, 128] })) || undefined;
  }
}

/** Resolves, once the process has ended, with why it failed or with nothing. */
export function failureOf(
  child: ChildProcessWithoutNullStreams,
  okCodes: readonly number[] = [],
): Promise<string | undefined> {
  let stderr = '';
  child.stderr.on('data', (chunk: Buffer) => {
    stderr = (stderr + chunk.toString()).slice(-2000);
  });
  return new Promise((resolve) => {
    child.on('error', (error: NodeJS.ErrnoException) =>
      resolve(error.code === 'ENOENT' ? 'git was not found. Install git 2.31 or later.' : error.message),
    );
    child.on('close', (code) =>
      resolve(code === 0 || okCodes.includes(code ?? -1) ? undefined : stderr.trim() || `exit code ${code}`),
    );
  });
}

function killGroup({ pid }: ChildProcessWithoutNullStreams): void {
  try {
    if (pid !== undefined) process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

function configVariables(config: Record<string, string>, env: NodeJS.ProcessEnv): Record<string, string> {
  let count = Number(env.GIT_CONFIG_COUNT) || 0;
  const variables: Record<string, string> = {};
  for (const [key, value] of Object.entries(config)) {
    variables[`GIT_CONFIG_KEY_${count}`] = key;
    variables[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  return { ...variables, GIT_CONFIG_COUNT: String(count) };
}
