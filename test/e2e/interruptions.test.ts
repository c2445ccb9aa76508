import { type ChildProcess, execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connectGitHub } from '../../src/hosts/github/client.ts';
import { openPullRequest } from '../support/scenario.ts';

const LIMIT = { status: 429, headers: { 'retry-after': '200' } };
const MOMENTS = {
  'a fetch': (pr, stop) => pr.github.intercept({ match: /info\/refs/, run: stop, fail: 'hang' }),
  'a request to the model': (pr, stop) => {
    pr.model.script = () => new Promise(() => stop());
  },
  'a wait for a rate limit': (pr, stop) =>
    pr.github.intercept({
      match: /^POST .*issues.*comments$/,
      run: () => void setTimeout(() => stop(), 100),
      fail: LIMIT,
    }),
};

test.each([
  ['SIGTERM', 'a fetch'],
  ['SIGINT', 'a request to the model'],
  ['SIGTERM', 'a wait for a rate limit'],
])('%s during %s ends the run, with outputs and nothing left behind', async (signal, moment) => {
  const pr = await openPullRequest({ head: { 'a.txt': 'one\n' } });
  let child: ChildProcess;
  MOMENTS[moment](pr, () => child.kill(signal));
  const run = await pr.run({ onSpawn: (spawned) => (child = spawned) });
  expect(run).toMatchObject({ exitCode: 2, outputs: { status: 'failed' } });
  expect(run.stdout).toContain(`stopped by ${signal}`);
  expect(readdirSync(run.tempDir).filter((name) => existsSync(join(run.tempDir, name, 'objects')))).toEqual(
    [],
  );
  const commands = execFileSync('ps', ['-A', '-ww', '-o', 'args'], { encoding: 'utf8' }).split('\n');
  expect(commands.filter((command) => command.includes(`${pr.github.serverUrl}/`))).toEqual([]);
});

test('asks again when GitHub does not answer a read', async () => {
  const { github, pull } = await openPullRequest({ head: { 'a.txt': 'one\n' } });
  const { serverUrl, apiUrl, token } = github;
  const address = { serverUrl, apiUrl, token, owner: 'acme', repo: 'shop' };
  const { octokit, at } = connectGitHub(address, new AbortController().signal, 500);
  github.intercept({ match: /^GET/, fail: 'hang' });
  const { data } = await octokit.rest.pulls.get({ ...at, pull_number: pull.number });
  expect(data.number).toBe(pull.number);
});
