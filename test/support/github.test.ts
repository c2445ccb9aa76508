import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Octokit } from '@octokit/rest';
import { expect, test } from 'vitest';
import { isolatedGitEnv } from './repository.ts';
import { createRepository, openPullRequest } from './scenario.ts';

const lines = Array.from({ length: 30 }, (_, index) => `line ${index + 1}\n`).join('');
const edited = lines.replace('line 2\n', 'two\n').replace('line 25\n', 'more\n');
const target = { owner: 'acme', repo: 'shop', pull_number: 1 };
const silent = { debug() {}, info() {}, warn() {}, error() {} };

async function open(options = {}) {
  const pr = await openPullRequest({ base: { 'a.txt': lines }, head: { 'a.txt': edited }, ...options });
  const api = new Octokit({ auth: pr.github.token, baseUrl: pr.github.apiUrl, log: silent });
  const review = (fields) => api.pulls.createReview({ ...target, event: 'COMMENT', ...fields });
  return { pr, api, review };
}

const at = (fields) => ({ comments: [{ path: 'a.txt', body: 'Look', line: 2, ...fields }] });

test('refuses a whole review for each fault that GitHub refuses', async () => {
  const { pr, review } = await open();
  pr.github.actionsCanApprove = false;
  const faults = {
    'Line could not be resolved': at({ line: 12 }),
    'Path could not be resolved': at({ path: 'b.txt' }),
    'Start position could not be resolved': at({ start_line: 3 }),
    'same hunk': at({ start_line: 2, line: 25 }),
    'Field is not defined': at({ severity: 'major' }),
    '0.position': at({ line: undefined }),
    'not part of the pull request': { commit_id: 'a'.repeat(40) },
    'Body is too long': { body: 'x'.repeat(65_537) },
    'not permitted to approve': { event: 'APPROVE' },
    'need to leave a comment': { event: 'REQUEST_CHANGES' },
  };
  for (const [cause, fields] of Object.entries(faults)) await expect(review(fields)).rejects.toThrow(cause);
  expect(pr.github.reviews).toEqual([]);
  await review({ event: undefined, ...at({ start_line: 1 }) });
  await expect(review(at({}))).rejects.toThrow('one pending review');
});

test('lists files in pages, with no patch for a binary or a pure rename', async () => {
  const many = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`z/${index}`, `${index}\n`]));
  const { pr, api } = await open({
    head: { ...many, 'b.png': Buffer.from([0, 1]), c: { symlink: 'z' }, d: { submodule: 'a'.repeat(40) } },
  });
  pr.repo.rename('a.txt', 'a "é".txt');
  expect((await api.pulls.listFiles(target)).data).toHaveLength(30);
  const files = await api.paginate(api.pulls.listFiles, target);
  expect(files).toHaveLength(34);
  expect(files[0]).toMatchObject({ filename: 'a "é".txt', previous_filename: 'a.txt', status: 'renamed' });
  expect(files.filter((file) => !file.patch).map((file) => file.filename)).toEqual(['a "é".txt', 'b.png']);
  expect(files.at(-1)?.patch).toBe('@@ -0,0 +1 @@\n+9');
});

test('holds a token to its permissions and its own comments', async () => {
  const { pr, api, review } = await open();
  const { id } = pr.as('maintainer').comment('Mine');
  await expect(api.users.getAuthenticated()).rejects.toMatchObject({ status: 403 });
  await expect(api.issues.updateComment({ ...target, comment_id: id, body: 'Ours' })).rejects.toMatchObject({
    status: 403,
  });
  pr.github.viewers.get(pr.github.token).permissions['pull-requests'] = 'read';
  await expect(review(at({}))).rejects.toMatchObject({ status: 403 });
  pr.github.viewers.clear();
  await expect(api.pulls.get(target)).rejects.toThrow('Bad credentials');
});

test('fails a write before or after it lands', async () => {
  const { pr, review } = await open();
  for (const [landed, when] of (['before', 'after'] as const).entries()) {
    pr.github.intercept({ match: /POST .*reviews/, when, fail: { status: 502 } });
    await expect(review(at({}))).rejects.toMatchObject({ status: 502 });
    expect(pr.github.reviews).toHaveLength(landed);
  }
});

test('follows threads across pushes in GraphQL and checks queries against the schema', async () => {
  const { pr, api, review } = await open({ enterprise: true });
  await review({ comments: [...at({}).comments, ...at({ line: 25 }).comments] });
  pr.push({ 'a.txt': edited.replace('two\n', '2\n2\n') });
  const { repository } =
    await api.graphql(`{ repository(owner: "acme", name: "shop") { pullRequest(number: 1) {
    reviewThreads(first: 9) { nodes { line comments(first: 1) { nodes { author { login } } } } } } } }`);
  const comments = { nodes: [{ author: { login: 'github-actions' } }] };
  expect(repository.pullRequest.reviewThreads.nodes).toEqual([
    { line: null, comments },
    { line: 26, comments },
  ]);
  await expect(api.graphql('{ viewer { nickname } }')).rejects.toThrow('Cannot query field');
  const resolve = `mutation { resolveReviewThread(input: { threadId: "${pr.github.threads[0]?.id}" }) { thread { id } } }`;
  await expect(api.graphql(resolve)).rejects.toMatchObject({ errors: [{ type: 'FORBIDDEN' }] });
}, 30_000);

test.concurrent('serves shallow fetches, by commit or ref, only with a token', async () => {
  const { pr } = await open();
  const old = pr.repo.sha();
  const head = pr.repo.amend({ 'b.txt': 'b\n' });
  const clone = createRepository();
  const fetchFrom = (...settings) =>
    promisify(execFile)(
      'git',
      [...settings, 'fetch', '--depth=1', `${pr.github.serverUrl}/acme/shop.git`, 'refs/pull/1/head', old],
      { cwd: clone.dir, env: isolatedGitEnv },
    );
  await expect(fetchFrom()).rejects.toThrow('could not read Username');
  await fetchFrom('-c', `http.extraHeader=Authorization: Basic ${btoa(`x-access-token:${pr.github.token}`)}`);
  expect([clone.sha('FETCH_HEAD'), clone.find(old)]).toEqual([head, old]);
});
