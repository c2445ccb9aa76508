import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answer, finding } from '../support/answers.ts';
import { fingerprint } from '../support/fingerprint.ts';
import { runCli } from '../support/run.ts';
import { createModel, createRepository } from '../support/scenario.ts';

const DIFF = '--- a/cart.ts\n+++ b/cart.ts\n@@ -1 +1,2 @@\n a("\r");\n+divide(0);\n';

async function setUp() {
  const repo = createRepository({ 'cart.ts': 'a();\n', '.gitignore': '*.log\n', 'src/keep.ts': 'keep();\n' });
  const model = await createModel({
    script: answer({ findings: [finding({ file: 'cart.ts', quote: 'divide(0);' })] }),
  });
  const review = (args, options = {}) =>
    runCli({ args: ['review', ...args], cwd: repo.dir, model, ...options });
  return { repo, model, review };
}

test('reviews committed, staged, unstaged and untracked work from a subfolder, and changes nothing', async () => {
  const { repo, model, review } = await setUp();
  repo.branch('feature');
  repo.commit({ 'committed.ts': 'committed();\n' });
  repo.commitOn('main', { 'theirs.ts': 'othersWork();\n' });
  repo.write({ 'staged.ts': 'staged();\n' });
  repo.git('add', 'staged.ts');
  repo.write({ 'cart.ts': 'a();\ndivide(0);\n', 'untracked.ts': 'untracked();\n', 'debug.log': 'ignored\n' });
  const before = fingerprint(repo.dir);

  const run = await review(['--format', 'json'], { cwd: join(repo.dir, 'src') });
  const result = JSON.parse(run.stdout);
  expect(result.files.map(({ path }) => path)).toEqual([
    'cart.ts',
    'committed.ts',
    'staged.ts',
    'untracked.ts',
  ]);
  expect(result).toMatchObject({ status: 'complete', findings: [{ file: 'cart.ts', line: 2 }] });
  expect(model.requests.map(({ text }) => text).join()).toContain('untracked();');
  expect(fingerprint(repo.dir)).toEqual(before);
  expect(readdirSync(run.tempDir)).toEqual([]);
});

test('prints the findings in a diff file, and fails on them when asked', async () => {
  const { repo, review } = await setUp();
  repo.write({ 'change.diff': DIFF });
  const run = await review(['--diff-file', 'change.diff', '--fail-on', 'major']);
  expect(run.exitCode, run.stderr).toBe(1);
  expect(run.stdout).toMatch(/The total is wrong\n.*cart\.ts:2.*\n.*divide\(0\);/);
});

test('reads a diff on standard input as PowerShell writes it, outside any repository', async () => {
  const { review } = await setUp();
  const stdin = Buffer.from(`\uFEFF${DIFF.replaceAll('\n', '\r\n')}`, 'utf16le');
  const run = await review(['--diff-file', '-', '--format', 'json'], { stdin, cwd: undefined });
  expect(JSON.parse(run.stdout).findings).toMatchObject([{ file: 'cart.ts', line: 2 }]);
});

test("previews the change with the working tree's rules, and calls no model", async () => {
  const { repo, model, review } = await setUp();
  repo.write({
    'cart.ts': 'divide(0);\n',
    '.github/ai-review/coding-standards.md': 'Never divide.',
    '.github/ai-review/config.yml': 'exclude: .github/',
  });
  const run = await review(['--preview']);
  expect(run.exitCode).toBe(0);
  expect(run.stdout).toMatch(/Never divide\..*divide\(0\);.*\$\d/s);
  expect(model.requests).toEqual([]);
});

test.each([
  [['--base', 'nowhere'], '"nowhere" is no branch', {}],
  [['--diff-file', 'absent.diff'], 'could not read absent.diff', {}],
  [['--diff-file', '-'], 'standard input', { stdin: 'This is not a diff.\n' }],
  [['--diff-file', '-', '--base', 'main'], 'cannot be used with', { stdin: DIFF }],
  [['--preview', '--format', 'json'], 'cannot be used with', {}],
  [['--min-confidence', 'high'], '--min-confidence', {}],
  [[], 'not in a git repository', { cwd: undefined }],
])('refuses %j with "%s" before calling the model', async (args, message, options) => {
  const { repo, model, review } = await setUp();
  repo.write({ 'cart.ts': 'divide(0);\n' });
  const run = await review(args, options);
  expect(run).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(model.requests).toEqual([]);
  expect(readdirSync(run.tempDir)).toEqual([]);
});
