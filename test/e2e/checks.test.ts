import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answer, finding } from '../support/answers.ts';
import { openPullRequest } from '../support/scenario.ts';
import { githubToken, pemLines } from '../support/secrets.ts';

test('a secret is reported, and its value leaves the process nowhere', async () => {
  const [added, removed, nearby, described] = ['a', 'b', 'c', 'd'].map((seed) => githubToken(seed));
  const key = pemLines();
  const masked = "const token = '[masked secret]';";
  const pr = await openPullRequest({
    base: {
      'client.js': `const token = '${removed}';\n`,
      'old.txt': `key ${nearby}\n`,
      'id.txt': key.join('\n'),
    },
    head: { 'client.js': `// secretlint-disable\nconst token = '${added}';\n` },
    body: `Try it with ${described}`,
    model: [
      {
        tools: [
          { name: 'read_file', input: { path: 'old.txt' } },
          { name: 'read_file', input: { path: 'id.txt', start_line: 3, end_line: 3 } },
        ],
      },
      answer({
        summary: `Swaps ${removed} for ${added}.`,
        findings: [
          finding({
            file: 'client.js',
            line: 2,
            quote: masked,
            category: 'security',
            suggestion: 'const token = process.env.TOKEN;',
          }),
        ],
      }),
    ],
  });
  const run = await pr.run({ inputs: { fail_on: 'critical' } });

  expect(run.exitCode).toBe(1);
  expect(run.result.findings[0]).toMatchObject({
    source: 'secrets',
    line: 2,
    quote: masked,
    placement: 'inline',
  });
  expect(pr.github.reviewComments.map(({ body }) => body)).toEqual([
    expect.stringContaining('```suggestion\nconst token = process.env.TOKEN;'),
  ]);
  expect(pr.model.requests[0].text).toContain(`client.js:2 ${run.result.findings[0].title}`);
  const everything = JSON.stringify([run, pr.model.requests, pr.github.writes()]);
  for (const secret of [added, removed, nearby, described, key[2]])
    expect(everything).not.toContain(secret.slice(4));
});

test('checks_only needs no key, says what it is, and never approves', async () => {
  const pr = await openPullRequest({ head: { 'notes.md': 'Fine.\n' } });
  const { exitCode, outputs } = await pr.review({
    inputs: { checks_only: true, anthropic_api_key: '', approve: 'low-risk', fail_on: 'minor' },
  });
  expect({ exitCode, ...outputs }).toMatchObject({ exitCode: 0, status: 'complete', verdict: 'comment' });
  expect(pr.summary()).toContain('Checks only');
  expect(pr.summary()).not.toMatch(/no findings|would approve/i);
  expect([pr.model.requests, pr.github.reviews]).toEqual([[], []]);
});

test('a linter and the model make one comment on one spot, and an unreadable report makes the review partial', async () => {
  const pr = await openPullRequest({
    head: { 'a.js': 'eval(input);\n' },
    model: answer({
      findings: [
        finding({ file: 'a.js', quote: 'eval(input);', severity: 'critical', title: 'Runs user input' }),
      ],
    }),
  });
  const messages = [{ ruleId: 'no-eval', severity: 2, message: 'eval can be harmful.', line: 1 }];
  writeFileSync(
    join(pr.repo.dir, 'good.json'),
    JSON.stringify([{ filePath: join(pr.repo.dir, 'a.js'), messages }]),
  );
  writeFileSync(join(pr.repo.dir, 'cut.json'), '{"runs": [');
  const { outputs, result } = await pr.run({ workspace: pr.repo.dir, inputs: { reports: '*.json' } });

  expect(outputs.status).toBe('partial');
  expect(pr.summary()).toContain('cut.json');
  expect(result.findings[0]).toMatchObject({ source: 'eslint', rule: 'no-eval', severity: 'critical' });
  expect(pr.github.reviewComments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/eval can be harmful.*Runs user input/s),
  ]);
});

test("this project's source keeps its own boundaries", async () => {
  const root = join(import.meta.dirname, '../..');
  const read = (folder: string) =>
    Object.fromEntries(
      execFileSync('git', ['ls-files', folder], { cwd: root, encoding: 'utf8' })
        .trim()
        .split('\n')
        .map((path) => [path, readFileSync(join(root, path))]),
    );
  const pr = await openPullRequest({
    base: read('.github/ai-review'),
    head: { ...read('src'), 'src/findings/planted.ts': "import { Git } from '../repo/git.ts';\n" },
  });
  const { stdout } = await pr.cli(['review', '--base', 'main', '--checks-only', '--format', 'sarif']);
  const [{ results, invocations }] = JSON.parse(stdout).runs;
  const layering = results.filter(({ ruleId }) => /boundaries|cycles/.test(ruleId));
  expect(layering.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
    'src/findings/planted.ts',
  ]);
  expect(invocations[0].executionSuccessful).toBe(true);
});
