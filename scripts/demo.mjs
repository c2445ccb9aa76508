// Runs on a fresh clone, so it uses only Node, git and the committed bundle.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const SAMPLE = fileURLToPath(new URL('../fixtures/demo', import.meta.url));

// Inside a git hook, GIT_DIR and its kin would point these commands at the caller's repository.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));

function createSampleRepository(cwd) {
  // The caller's own configuration could sign commits, run hooks or ignore the sample's files.
  const gitEnv = { ...env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const identity = ['-c', 'user.name=Second Look demo', '-c', 'user.email=demo@example.com'];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd, env: gitEnv });
  const commit = (side, message) => {
    cpSync(join(SAMPLE, side), cwd, { recursive: true });
    git('add', '--all', '--force');
    git('commit', '--quiet', '--message', message);
  };

  git('init', '--quiet', '--initial-branch=main');
  commit('base', "List a customer's orders");
  git('switch', '--quiet', '--create', 'search-and-cancel');
  commit('head', 'Let customers search and cancel their orders');
}

function reviewSample(cwd) {
  const hasKey = Boolean(env.ANTHROPIC_API_KEY?.trim());
  const args = ['review', '--base', 'main', ...(hasKey ? [] : ['--preview'])];
  console.error('The sample is a small orders service, with a branch that adds search and cancelling.');
  console.error(
    hasKey
      ? 'ANTHROPIC_API_KEY is set, so the model reviews the branch, at your cost.'
      : 'ANTHROPIC_API_KEY is not set, so this shows what would be sent and the estimated cost.',
  );
  console.error(`\n$ second-look ${args.join(' ')}\n`);

  const { status } = spawnSync(process.execPath, [CLI, ...args], { cwd, env, stdio: 'inherit' });
  if (!hasKey && status === 0) {
    console.error('\nThat was a preview: no model was called. Set ANTHROPIC_API_KEY to get the review.');
  }
  return status ?? 2;
}

// Ctrl-C also reaches the child and ends it; this process stays to clean up.
process.on('SIGINT', () => {});

const folder = mkdtempSync(join(tmpdir(), 'second-look-demo-'));
try {
  createSampleRepository(folder);
  process.exitCode = reviewSample(folder);
} catch (error) {
  console.error(`The demo could not make its sample repository (it needs git 2.32+): ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
