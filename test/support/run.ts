import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { inject } from 'vitest';
import { cleanUp, removeFolder } from './clean-up.ts';
import type { WorkflowEvent } from './github/events.ts';
import type { GitHub } from './github/server.ts';
import { type MessagesApi, startMessagesApi } from './messages-api.ts';
import { isolatedGitEnv } from './repository.ts';

interface ProcessOptions {
  /** Without one, the run has no key and its model address is a loopback server of its own. */
  model?: MessagesApi;
  github?: GitHub;
  /** `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** The Node binary, such as `inject('node24')`. */
  node?: string;
  /** Gets the process as soon as it starts, to send it signals. */
  onSpawn?: (child: ChildProcess) => void;
}

export interface ActionOptions extends ProcessOptions {
  github: GitHub;
  event: WorkflowEvent;
  inputs?: Record<string, string | number | boolean>;
  /** Default: an empty folder, as in a job with no checkout step. */
  workspace?: string;
}

export interface CliOptions extends ProcessOptions {
  args: string[];
  cwd?: string;
  stdin?: string | Buffer;
}

export interface Run {
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
  /** The run's `RUNNER_TEMP` and `TMPDIR`. */
  tempDir: string;
}

export interface ActionRun extends Run {
  outputs: Record<string, string>;
  jobSummary: string;
  result: ReturnType<typeof JSON.parse>;
  plan: ReturnType<typeof JSON.parse>;
}

/** Starts the bundled action as a runner does. */
export async function runAction(options: ActionOptions): Promise<ActionRun> {
  const { github, model, event } = options;
  const home = createHome();
  const workspace = options.workspace ?? join(home, 'workspace');
  const createFile = (name: string, content = ''): string => {
    writeFileSync(join(home, name), content);
    return join(home, name);
  };
  const inputs = { github_token: github.token, anthropic_api_key: model?.key ?? '', ...options.inputs };
  const env = {
    ...Object.fromEntries(
      Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]),
    ),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: createFile('event.json', JSON.stringify(event.payload)),
    GITHUB_OUTPUT: createFile('output'),
    GITHUB_STEP_SUMMARY: createFile('summary.md'),
    GITHUB_WORKSPACE: workspace,
    GITHUB_RUN_ID: String(nextRunId++),
    GITHUB_RUN_ATTEMPT: '1',
    RUNNER_TEMP: join(home, 'temp'),
  };
  const run = await runBundle('index.js', home, env, { ...options, args: [], cwd: workspace });
  const outputs = parseOutputs(readFileSync(env.GITHUB_OUTPUT, 'utf8'));
  const readJson = (path?: string): unknown =>
    path && existsSync(resolve(workspace, path))
      ? JSON.parse(readFileSync(resolve(workspace, path), 'utf8'))
      : undefined;
  const jobSummary = readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8');
  return {
    ...run,
    outputs,
    jobSummary,
    result: readJson(outputs.result_file),
    plan: readJson(outputs.plan_file),
  };
}

/** Starts the bundled command as a shell does. */
export function runCli(options: CliOptions): Promise<Run> {
  const env = { ANTHROPIC_API_KEY: options.model?.key, GITHUB_TOKEN: options.github?.token };
  return runBundle('cli.js', createHome(), env, options);
}

/** A run of under a second gains nothing from optimising compilers, which take a fifth of its processor time. */
const SHORT_LIVED = ['--no-opt', '--no-wasm-tier-up', '--no-wasm-dynamic-tiering', '--single-threaded-gc'];

let nextRunId = 2 ** 34;

function createHome(): string {
  const home = mkdtempSync(join(tmpdir(), 'test-run-'));
  cleanUp(() => removeFolder(home));
  for (const name of ['workspace', 'temp']) mkdirSync(join(home, name));
  return home;
}

async function runBundle(
  entry: string,
  home: string,
  env: NodeJS.ProcessEnv,
  options: CliOptions,
): Promise<Run> {
  const tempDir = join(home, 'temp');
  // Stands in for whichever service the test did not start, so that no default address is ever used.
  const fallback = await startMessagesApi();
  cleanUp(() => fallback.close());
  const { github, model = fallback } = options;
  const [node, ...flags] = options.node ? [options.node] : [process.execPath, ...SHORT_LIVED];
  const child = spawn(node, [...flags, join(inject('bundleDir'), entry), ...options.args], {
    cwd: options.cwd ?? join(home, 'workspace'),
    env: {
      ...isolatedGitEnv,
      HOME: home,
      TMPDIR: tempDir,
      ANTHROPIC_BASE_URL: model.url,
      GITHUB_SERVER_URL: github?.serverUrl ?? fallback.url,
      GITHUB_API_URL: github?.apiUrl ?? fallback.url,
      GITHUB_GRAPHQL_URL: github?.graphqlUrl ?? fallback.url,
      GITHUB_REPOSITORY: github?.fullName,
      ...env,
      ...options.env,
    },
  });
  cleanUp(() => child.kill('SIGKILL'));
  // A command that refuses its arguments exits without reading its input.
  child.stdin.on('error', () => undefined).end(options.stdin);
  options.onSpawn?.(child);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { exitCode: child.exitCode, signal: child.signalCode, stdout, stderr, tempDir };
}

function parseOutputs(file: string): Record<string, string> {
  const entries = file.matchAll(/^([\w-]+)<<(\S+)\n(.*?)\n\2$/gms);
  return Object.fromEntries(Array.from(entries, ([, name, , value]) => [name, value]));
}
