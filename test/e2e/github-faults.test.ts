import type { ChildProcess } from 'node:child_process';
import { expect, test } from 'vitest';
import { answer, finding } from '../support/answers.ts';
import { openPullRequest } from '../support/scenario.ts';

const FAULT = finding({ file: 'a.txt', quote: 'divide by zero', severity: 'critical' });
const POST_REVIEW = /^POST .*\/reviews$/;
const NOW = { 'retry-after': '0' };
const OUTAGE = { status: 502, headers: NOW };
const inputs = { fail_on: 'critical', approve: 'low-risk' };

const open = (options = {}) =>
  openPullRequest({
    head: { 'a.txt': 'divide by zero\n' },
    model: answer({ findings: [FAULT] }),
    ...options,
  });
const countPosts = ({ github }) =>
  [github.reviews, github.reviewComments, github.issueComments].map(({ length }) => length);

test.each([
  ['before', 1],
  ['after', 4],
])(
  'no call that fails %s it lands, %i times, causes a pass or a duplicate',
  { timeout: 90_000 },
  async (when, times) => {
    const pr = await open();
    const { github } = pr;
    await pr.review({ inputs });
    const nameOf = ({ method, path }) => `${method} ${path}`;
    const calls = github.requests.map(nameOf);
    expect(calls.length).toBeGreaterThan(12);

    for (const [index, call] of calls.entries()) {
      // A fetch is retried on a schedule of its own, which takes seconds to exhaust.
      if (times > 1 && call.includes('.git/')) continue;
      for (const posts of [github.reviews, github.reviewComments, github.issueComments, github.threads])
        posts.length = 0;
      const skipped = calls.slice(0, index).filter((earlier) => earlier === call).length;
      let seen = 0;
      let isFailing = true;
      github.intercept({
        match: (request) => isFailing && nameOf(request) === call && seen++ >= skipped,
        when,
        times,
        fail: OUTAGE,
      });
      const { exitCode } = await pr.review({ inputs });
      isFailing = false;
      expect(seen, call).toBeGreaterThan(skipped);
      expect(times === 1 ? [1] : [1, 2], call).toContain(exitCode);
      if (times === 1) expect(countPosts(pr), call).toEqual([1, 1, 1]);
      else expect([(await pr.review({ inputs })).exitCode, ...countPosts(pr)], call).toEqual([1, 1, 1, 1]);
    }
  },
);

test('waits out each kind of rate limit, and takes none for a refusal', async () => {
  const pr = await open();
  const spent = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' };
  const errors = [{ resource: 'PullRequestReview', code: 'abuse', field: 'base' }];
  for (const fail of [
    { status: 403, headers: spent, body: { message: 'API rate limit exceeded' } },
    { status: 429, headers: NOW },
    { status: 422, headers: NOW, body: { message: 'Validation Failed', errors } },
  ])
    pr.github.intercept({ match: POST_REVIEW, fail });
  pr.github.intercept({ match: /^GET .*\/files$/, fail: 'drop' });
  expect((await pr.review()).exitCode).toBe(0);
  expect(countPosts(pr)).toEqual([1, 1, 1]);
});

test('says when to come back, if a limit lasts too long to wait for', async () => {
  const pr = await open();
  pr.github.intercept({ match: /^GET/, fail: { status: 403, headers: { 'retry-after': '1800' } } });
  const { exitCode, stdout } = await pr.review();
  expect([exitCode, pr.github.requests.length]).toEqual([2, 1]);
  expect(stdout).toContain('again in 30 minutes');
  expect(stdout).not.toContain('permission');
});

test('keeps the findings in the summary when the review fails, and posts them next time for nothing', async () => {
  const pr = await open();
  pr.github.intercept({ match: POST_REVIEW, times: 8, fail: OUTAGE });
  expect((await pr.review()).exitCode).toBe(2);
  expect(pr.summary()).toContain(FAULT.description);
  const paid = pr.model.requests.length;
  expect((await pr.review()).exitCode).toBe(2);
  expect((await pr.review()).exitCode).toBe(0);
  expect([pr.model.requests.length, ...countPosts(pr)]).toEqual([paid, 1, 1, 1]);
});

test('lists the findings in the summary when a failed review left only its body', async () => {
  const pr = await open();
  const run = () => [pr.github.reviewComments.splice(0), pr.github.threads.splice(0)];
  pr.github.intercept({ match: POST_REVIEW, when: 'after', run, fail: OUTAGE });
  await pr.review();
  expect(countPosts(pr)).toEqual([1, 0, 1]);
  expect(pr.summary()).toContain(FAULT.description);
});

test('removes a pending review only if it carries our marker', async () => {
  const pr = await open();
  const { user } = pr.github.viewers.get(pr.github.token);
  const draft = { user, body: 'My notes', state: 'PENDING', commit_id: pr.repo.sha() };
  const pending = pr.github.addReview(pr.pull, draft, []);
  expect((await pr.review()).exitCode).toBe(0);
  expect(pr.github.reviews).toMatchObject([{ body: 'My notes' }]);
  expect(pr.summary()).toContain('pending review');
  expect(pr.summary()).toContain(FAULT.description);

  pending.body = pr.github.writes().find(({ path }) => path.endsWith('/reviews')).body.body;
  await pr.review();
  expect(pr.github.reviews).toMatchObject([{ state: 'COMMENTED' }]);
  expect(pr.github.reviewComments).toHaveLength(1);
});

test('a comment posted just before a kill still counts when the model overlooks its fault', async () => {
  const pr = await open();
  let child: ChildProcess;
  pr.github.intercept({ match: POST_REVIEW, when: 'after', run: () => child.kill('SIGKILL'), fail: 'drop' });
  await pr.run({ inputs, onSpawn: (spawned) => (child = spawned) });
  expect(countPosts(pr)).toEqual([1, 1, 0]);

  pr.model.script = answer();
  const { exitCode, result } = await pr.review({ inputs });
  expect([exitCode, ...countPosts(pr)]).toEqual([1, 1, 1, 1]);
  expect(result.findings).toMatchObject([{ title: FAULT.title, severity: 'critical' }]);
  pr.push({ 'a.txt': 'check first\n' });
  expect((await pr.review({ inputs })).exitCode).toBe(0);
  expect(pr.github.reviewComments[0].body).toContain('Fixed as of');
});

test('finds the API of an Enterprise Server from its address alone', async () => {
  const pr = await open({ enterprise: true });
  await pr.review({ env: { GITHUB_API_URL: undefined, GITHUB_SERVER_URL: `${pr.github.serverUrl}/` } });
  expect(countPosts(pr)).toEqual([1, 1, 1]);
});
