// Runs on a fresh clone, so it uses only Node, git and the committed bundle.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, createSampleRepository, env } from './sample.mjs';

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
