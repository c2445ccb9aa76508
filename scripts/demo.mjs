// Runs on a fresh clone, so it uses only Node, git and the committed bundle.

import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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
  // Made here, so that no file of this project holds something shaped like a credential.
  const token = `${'gh'}p_${randomBytes(18).toString('hex')}`;
  writeFileSync(join(cwd, 'src/release-notes.ts'), `export const releaseToken = '${token}';\n`);
  commit('head', 'Let customers search and cancel their orders');
}

function reviewSample(cwd) {
  const review = (...flags) => {
    const args = ['review', '--base', 'main', ...flags];
    console.error(`\n$ second-look ${args.join(' ')}\n`);
    return spawnSync(process.execPath, [CLI, ...args], { cwd, env, stdio: 'inherit' }).status ?? 2;
  };

  console.error('The sample is a small orders service, with a branch that adds search and cancelling.');
  if (env.ANTHROPIC_API_KEY?.trim()) {
    console.error('ANTHROPIC_API_KEY is set, so the model reviews the branch, at your cost.');
    return review();
  }
  console.error(
    'ANTHROPIC_API_KEY is not set, so this shows what would be sent, then runs the checks that need no model.',
  );
  const status = review('--preview') || review('--checks-only');
  if (status === 0)
    console.error('\nNo model was called. Set ANTHROPIC_API_KEY to have the logic reviewed too.');
  return status;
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
