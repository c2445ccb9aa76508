import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const SAMPLE = fileURLToPath(new URL('../fixtures/demo', import.meta.url));

// Inside a git hook, GIT_DIR and its kin would point these commands at the caller's repository.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')),
);

export function createSampleRepository(cwd) {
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
