// Node 24 has a package of its own here: in the project's node_modules it would run every npm script.
import { spawnSync } from 'node:child_process';
import { findNode24 } from './locate.mjs';

if (!findNode24() && process.platform === 'linux' && process.arch === 'x64') {
  spawnSync('npm', ['ci', '--prefix', '.', '--ignore-scripts', '--no-audit', '--no-fund'], {
    cwd: new URL('.', import.meta.url),
    stdio: 'inherit',
  });
}

if (!findNode24()) console.warn('Node 24 is not available, so the tests that need it will be skipped.');
