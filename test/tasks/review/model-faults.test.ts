import { expect, test } from 'vitest';
import { ModelSession } from '../../../src/model/session.ts';
import { resolveSettings } from '../../../src/settings/resolve.ts';
import { readBatch } from '../../../src/tasks/review/read-batch.ts';
import { answer, finding, ruling } from '../../support/answers.ts';
import { reviewLocally, taskOf } from '../../support/local-review.ts';

const head = { 'a.js': 'first_marker();\n', 'b.js': 'second_marker();\n' };
const found = finding({ file: 'a.js', quote: 'first_marker();' });

test('a refused file does not sink its batch, and no request is sent twice', async () => {
  const { report, requests } = await reviewLocally({
    head,
    script: ({ text }) =>
      text.includes('second_marker') ? { stop: 'refusal' } : answer({ findings: [found] }),
  });
  expect(report).toMatchObject({ status: 'partial', findings: [{ file: 'a.js' }] });
  expect(new Set(requests.map(({ text }) => text)).size).toBe(requests.length);
});

test('a further pass and a verifier that are cut off are asked again', async () => {
  const cutOff = { text: '{"findings": [', stop: 'max_tokens' };
  const { report, requests } = await reviewLocally({
    head,
    settings: { depth: 'thorough' },
    script: (request) =>
      /correctness first|was cut off/.test(taskOf(request)) ? answer({ findings: [found] }) : cutOff,
    verify: [cutOff, answer({ rulings: [ruling({ id: 'c1' })] })],
  });
  expect(requests.filter((request) => taskOf(request).includes('was cut off')).length).toBeGreaterThan(1);
  expect(report).toMatchObject({ status: 'complete', findings: [{ verification: 'confirmed' }] });
});

test('a finding with other keys and no severity is listed in the summary', async () => {
  const { report } = await reviewLocally({
    head,
    script: { json: { ...answer(), findings: [{ path: 'a.js', line: 1, message: 'This can throw.' }] } },
  });
  expect(report.findings).toMatchObject([{ file: 'a.js', placement: 'summary' }]);
});

test('an unexpected error fails only its own batch, unless the run was cancelled', async () => {
  const run = new AbortController();
  const settings = resolveSettings({ origin: 'flag', values: {} });
  const session = new ModelSession({}, { settings, log: { warn() {} }, signal: run.signal });
  const briefing = { present: () => Promise.reject(new TypeError('Broken')) };
  const read = () => readBatch({ pieces: [] }, { session, settings, briefing }, () => {});
  expect(await read()).toMatchObject([
    { answers: [], failures: [{ message: expect.stringContaining('Broken') }] },
  ]);
  run.abort(new Error('Cancelled'));
  await expect(read()).rejects.toThrow('Cancelled');
});
