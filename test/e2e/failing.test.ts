import { expect, test } from 'vitest';
import { answer } from '../support/answers.ts';
import { openCart } from '../support/cart.ts';
import type { Script } from '../support/messages-api.ts';

const inputs = { approve: 'low-risk' };

test.each([
  ['a bad input', { min_confidence: 'high' }, {}, /min_confidence/],
  [
    'a misspelt key in config.yml',
    {},
    { '.github/ai-review/config.yml': 'aprove: docs\n' },
    /config\.yml.*approve/,
  ],
  ['a missing key', { anthropic_api_key: '' }, {}, /anthropic_api_key/],
])('%s exits 2 with its outputs set, before any model request', async (_, given, base, message) => {
  const pr = await openCart({ base });
  const { exitCode, stdout, outputs, result, jobSummary } = await pr.run({ inputs: given });
  expect(exitCode).toBe(2);
  expect(/^::error::.*/m.exec(stdout)?.[0]).toMatch(message);
  expect(pr.model.requests).toEqual([]);
  expect(outputs).toMatchObject({
    status: 'failed',
    verdict: 'comment',
    risk_score: '',
    confidence: '',
    findings_count: '0',
    cost_usd: '0.0000',
    plan_file: expect.any(String),
  });
  expect(result.status).toBe('failed');
  expect(jobSummary).toContain('Review failed');
});

test.each<[string, Script]>([
  [
    'an error that holds workflow commands',
    { status: 401, message: 'No.\n::warning::forged\n##[error]forged' },
  ],
  ['prose', { text: 'Looks good to me.' }],
  ['a refusal', { json: answer(), stop: 'refusal' }],
])('%s from the model is a failure, never a pass', async (_, model) => {
  const pr = await openCart({ model });
  const { exitCode, outputs, jobSummary, stdout, result } = await pr.run({ inputs });
  expect([exitCode, outputs.status, outputs.verdict]).toEqual([2, 'failed', 'comment']);
  expect(pr.github.reviews).toEqual([]);
  expect(result.files).toMatchObject([{ reviewed: false }]);
  expect(jobSummary).toContain('Review failed');
  expect(`${pr.summary()}${jobSummary}${stdout}`).not.toMatch(/no findings/i);
  expect(stdout).not.toMatch(/^\s*::warning::forged|##\[/m);
});

test('a token that cannot write fails before the model is paid, and names the permission', async () => {
  const pr = await openCart({ token: { permissions: { 'pull-requests': 'read' } } });
  const { exitCode, stdout, outputs } = await pr.review();
  expect([exitCode, outputs.status, pr.model.requests]).toEqual([2, 'failed', []]);
  expect(stdout).toContain('pull-requests: write');
});

test.each([
  ['review', /POST .*\/reviews$/, 'comment'],
  ['summary', /POST .*\/comments$/, 'approve'],
])('the verdict says what was done when the %s cannot be posted', async (_, match, verdict) => {
  const pr = await openCart({ model: answer() });
  pr.github.intercept({ match, times: 9, fail: { status: 401 } });
  expect(await pr.review({ inputs })).toMatchObject({ exitCode: 2, outputs: { status: 'failed', verdict } });
  expect(pr.github.reviews).toHaveLength(verdict === 'approve' ? 1 : 0);
});
