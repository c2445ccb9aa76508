import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bootstrap, matchOneToOne, measure } from '../../../src/tasks/eval/statistics.ts';
import { answer, finding } from '../../support/answers.ts';
import { CART, DIVISION, openCart } from '../../support/cart.ts';
import { cleanUp, removeFolder } from '../../support/clean-up.ts';

test('matching is one to one, and as large as it can be', () => {
  expect(
    matchOneToOne([
      [0, 0],
      [0, 1],
      [1, 0],
      [2, 0],
    ]),
  ).toEqual(
    new Map([
      [0, 1],
      [1, 0],
    ]),
  );
});

test('an interval is as wide as the cases differ', () => {
  const cases = (matched: (index: number) => number) =>
    Array.from({ length: 100 }, (_, index) => ({ findings: 1, labels: 1, matched: matched(index) }));
  expect(
    bootstrap(
      cases(() => 1),
      (sample) => measure(sample, 'f1'),
    ),
  ).toEqual({ value: 1, low: 1, high: 1 });
  // A binomial proportion of 0.5 over 100 cases has the interval 0.40 to 0.60.
  const { low, high } = bootstrap(
    cases((index) => index % 2),
    (sample) => measure(sample, 'f1'),
  );
  expect([low, high]).toEqual([expect.closeTo(0.4, 1.5), expect.closeTo(0.6, 1.5)]);
});

test('scores what the judge agrees with, resumes for nothing, and compares two runs', async () => {
  const tax = finding({
    file: 'cart.js',
    quote: 'const tax = mean * 19;',
    title: 'Wrong rate',
    severity: 'minor',
    confidence: 0.3,
  });
  const stray = finding({ file: 'cart.js', quote: CART.split('\n')[0], title: 'Stray' });
  const pr = await openCart({
    model: ({ body, text }) => {
      if (body.tools) return answer({ findings: text.includes('cart.js') ? [DIVISION, tax, stray] : [] });
      const pairs = [...text.matchAll(/Pair (\d+)\n.*\nA: (.*)\n\nB: (.*?)\./g)];
      return { json: { same: pairs.filter(([, , a, b]) => a === b).map(([, number]) => Number(number)) } };
    },
  });
  const folder = mkdtempSync(join(tmpdir(), 'test-eval-'));
  cleanUp(() => removeFolder(folder));
  const label = (from: number, text: string) => ({
    path: 'cart.js',
    from,
    to: from,
    category: 'Defect',
    text,
  });
  const labels = [label(3, DIVISION.title), label(5, 'Wrong rate'), label(7, 'Stray')];
  const id = pr.repo.dir.split('/').at(-1);
  writeFileSync(
    join(folder, 'cases.json'),
    JSON.stringify([{ id, repo: 'acme/shop', base: pr.repo.sha('main'), head: pr.repo.sha(), labels }]),
  );
  const run = (out: string, ...flags: string[]) =>
    pr.cli([
      'eval',
      join(folder, 'cases.json'),
      '--clones',
      join(pr.repo.dir, '..'),
      '--out',
      join(folder, out),
      ...flags,
    ]);

  const score = JSON.parse((await run('a', '--format', 'json')).stdout);
  expect(score).toMatchObject({
    shown: { findings: 2, labels: 3, matched: 1, f1: { value: 0.4 } },
    misses: [{ text: 'Wrong rate' }, { text: 'Stray' }],
    false_alarms: [{ text: 'Stray' }],
  });
  expect(score.thresholds[0]).toMatchObject({ confidence: 0.3, matched: 2 });

  const asked = pr.model.requests.length;
  expect((await run('a')).stdout).toContain('40.0%');
  expect(await run('a', '--depth', 'quick')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('other settings'),
  });
  expect(pr.model.requests).toHaveLength(asked);

  await run('b', '--propose-confidence', '0.2');
  const compared = await pr.cli([
    'eval',
    '--compare',
    join(folder, 'a'),
    join(folder, 'b'),
    '--format',
    'json',
  ]);
  expect(JSON.parse(compared.stdout).shown.recall.value).toBeCloseTo(1 / 3);

  writeFileSync(join(folder, 'correctness.md'), 'Try this prompt.');
  const builtIn = await pr.cli([
    'eval',
    '--only',
    'clean-py-refactor',
    '--prompts',
    folder,
    '--out',
    join(folder, 'c'),
  ]);
  expect(builtIn.stdout).toContain('0 inline comments on 1 clean case');
  expect(pr.model.requests.at(-1).text).toMatch(/tag\.hidden.*Try this prompt/s);
});
