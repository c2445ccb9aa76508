import { describe, expect, test } from 'vitest';
import { answer, finding, ruling } from '../../support/answers.ts';
import { CART, DIVISION } from '../../support/cart.ts';
import { reviewLocally, taskOf } from '../../support/local-review.ts';
import { githubToken } from '../../support/secrets.ts';

const head = { 'cart.js': CART };
const found = answer({ findings: [DIVISION] });
const read = (path: string) => ({ name: 'read_file', input: { path } });

describe('the tool loop', () => {
  test('answers several calls a turn, bad ones with an error, and goes on', async () => {
    const calls = [
      read('rates.txt'),
      read('../../etc/passwd'),
      read('link'),
      { name: 'bash', input: {} },
      { name: 'search', input: { query: 7 } },
    ];
    const { report, requests } = await reviewLocally({
      base: { 'rates.txt': 'VAT is nineteen\n', link: { symlink: '/etc/passwd' } },
      head,
      script: [{ tools: calls }, found],
    });
    expect(requests[1].toolResults.map((result) => result.is_error)).toEqual([false, true, true, true, true]);
    expect(requests[1].text).toContain('VAT is nineteen');
    expect(requests[1].text).not.toContain('root:');
    expect(report).toMatchObject({ status: 'complete', findings: [{ placement: 'inline' }] });
  });

  test('ends with a turn that must answer, having only appended to the history', async () => {
    const { report, requests } = await reviewLocally({
      head,
      settings: { max_turns: 6 },
      script: ({ body }) => (body.tool_choice?.type === 'none' ? answer() : { tools: [read('cart.js')] }),
    });
    expect(requests.map(({ refusal }) => refusal)).toEqual(Array(6).fill(undefined));
    expect(requests[5].body.tools).toEqual(requests[0].body.tools);
    expect(requests[5].text.startsWith(requests[4].text)).toBe(true);
    expect(report.status).toBe('complete');
  });

  test('fails, and reports no clean review, when the model never answers', async () => {
    const { report } = await reviewLocally({
      head,
      settings: { max_turns: 2 },
      script: { tools: [read('cart.js')] },
    });
    expect(report.status).toBe('failed');
    expect(report.notices[0]).toContain('max_turns');
  });
});

describe('passes', () => {
  const kindsOf = (requests) =>
    requests
      .map((request) => /correctness first|security alone|design, tests|refute/.exec(taskOf(request))?.[0])
      .sort();

  test.each([
    ['a plain change', head, 'standard', ['correctness first']],
    [
      'a query',
      { 'db.js': 'db.run("SELECT * FROM t WHERE id=" + id);\n' },
      'standard',
      ['correctness first', 'security alone'],
    ],
    ['a sensitive path', { 'auth/x.js': 'x();\n' }, 'standard', ['correctness first', 'security alone']],
    ['a long change', { 'a.js': 'x();\n'.repeat(150) }, 'standard', ['correctness first', 'design, tests']],
    ['a plain change', head, 'thorough', ['correctness first', 'design, tests', 'security alone']],
    ['a sensitive path', { 'auth/x.js': 'x();\n' }, 'quick', ['correctness first']],
  ])('for %s are chosen by risk and depth (%#)', async (_, files, depth, kinds) => {
    const { requests } = await reviewLocally({ head: files, settings: { depth } });
    expect(kindsOf(requests)).toEqual(kinds);
  });

  test('write one cached prefix, which the others and the verifier read', async () => {
    const { requests, report } = await reviewLocally({
      head,
      script: found,
      settings: { depth: 'thorough' },
    });
    const [first, ...rest] = requests.map(({ usage }) => usage);
    expect(first.cache_creation_input_tokens).toBeGreaterThan(1000);
    expect(rest).toMatchObject(
      Array(3).fill({
        cache_creation_input_tokens: 0,
        cache_read_input_tokens: first.cache_creation_input_tokens,
      }),
    );
    expect(report.usage.cacheRead).toBe(3 * first.cache_creation_input_tokens);
    expect(report.findings).toHaveLength(1);
  });

  test('start while the first is still streaming', async () => {
    const { requests, report } = await reviewLocally({
      head,
      settings: { depth: 'thorough', timeout_minutes: 0.04 },
      script: (request) => (taskOf(request).includes('correctness first') ? { stream: 'hang' } : found),
    });
    expect(requests).toHaveLength(4);
    expect(report).toMatchObject({
      status: 'partial',
      files: [{ state: 'partly', reason: 'the correctness pass did not finish' }],
      findings: [{ verification: 'confirmed', placement: 'inline' }],
      notices: [expect.stringContaining('timeout_minutes')],
    });
  });

  test('that word one fault differently give one finding, and the strictest assessment', async () => {
    const reworded = finding({ ...DIVISION, title: 'NaN for an empty cart', severity: 'critical' });
    const { report } = await reviewLocally({
      head,
      settings: { depth: 'thorough' },
      script: (request) =>
        taskOf(request).includes('security alone') ? answer({ findings: [reworded], risk_score: 9 }) : found,
    });
    expect(report.findings.filter(({ placement }) => placement !== 'withheld')).toMatchObject([
      { severity: 'critical' },
    ]);
    expect(report.assessment.riskScore).toBe(9);
  });
});

describe('verifying', () => {
  const at = (quote, title, fields = {}) => finding({ file: 'cart.js', quote, title, ...fields });

  test('withholds the refuted, doubts the unsure, and skips what could not be shown', async () => {
    const findings = [
      at('let sum = 0;', 'Refuted', { confidence: 0.99 }),
      at('const tax = mean * 19;', 'Unsure', { confidence: 0.98 }),
      at('return gross;', 'Confirmed', { confidence: 0.97 }),
      at('const gross = sum - tax;', 'Too faint', { confidence: 0.2 }),
      at('launch(missiles);', 'Invented', { confidence: 0.9 }),
    ];
    const rulings = [
      ruling({ id: 'c1', ruling: 'refuted', evidence: 'Line 2 starts from zero.' }),
      ruling({ id: 'c2', ruling: 'unsure' }),
      ruling({ id: 'c3', confidence: 0.8 }),
    ];
    const { report, requests } = await reviewLocally({
      head,
      script: answer({ findings }),
      verify: answer({ rulings }),
    });
    expect(requests[1].candidates).toHaveLength(3);
    expect(Object.fromEntries(report.findings.map((one) => [one.title, one]))).toMatchObject({
      Refuted: { placement: 'withheld', reason: expect.stringContaining('Line 2 starts from zero.') },
      Unsure: { placement: 'summary', doubtful: true },
      Confirmed: { placement: 'inline', confidence: 0.8 },
      'Too faint': { placement: 'withheld' },
      Invented: { placement: 'withheld' },
    });
  });

  test.each([
    ['fails', { status: 400 }],
    ['gives no ruling', answer()],
  ])('that %s leaves findings unverified, and holds approval', async (_, verify) => {
    const script = answer({
      findings: [{ ...DIVISION, severity: 'minor' }],
      verdict: 'approve',
      risk_score: 1,
    });
    const { report } = await reviewLocally({ head, script, verify });
    expect(report.findings).toMatchObject([{ placement: 'summary', verification: 'unverified' }]);
    expect(report.decision).toMatchObject({ wouldApprove: false, held: [{ gate: 'sound-review' }] });
  });

  test('is left out at quick depth, and so is the cache', async () => {
    const { requests, report } = await reviewLocally({ head, script: found, settings: { depth: 'quick' } });
    expect(requests).toHaveLength(1);
    expect(report.usage.cacheWrite).toBe(0);
    expect(report.findings[0].placement).toBe('inline');
  });
});

test('a suggestion that changes nothing is dropped', async () => {
  const { report } = await reviewLocally({
    head,
    script: answer({ findings: [{ ...DIVISION, suggestion: DIVISION.quote }] }),
  });
  expect(report.findings).toMatchObject([{ placement: 'inline', fix: undefined }]);
});

test('a file that a rules file includes is sensitive, and a link out of the working tree is no rules file', async () => {
  const { report, requests } = await reviewLocally({
    base: {
      'CLAUDE.md': 'See @docs/style.md\n',
      'docs/style.md': 'Be brief.\n',
      'AGENTS.md': { symlink: import.meta.filename },
    },
    head: { 'docs/style.md': 'Be long.\n' },
  });
  expect(report.facts.sensitive).toEqual(['docs/style.md']);
  expect(requests[0].text).not.toContain('reviewLocally');
});

test('with no tokens for context, only the hunks are sent', async () => {
  const files = {
    base: { 'a.js': `const far = 1;\n${'\n'.repeat(9)}f(1);\n` },
    head: { 'a.js': `const far = 1;\n${'\n'.repeat(9)}f(far);\n` },
  };
  expect((await reviewLocally(files)).requests[0].text).toContain('const far');
  expect(
    (await reviewLocally({ ...files, settings: { max_context_tokens: 0 } })).requests[0].text,
  ).not.toContain('const far');
});

test("a secret in the team's own system prompt is masked too", async () => {
  const base = { '.github/ai-review/prompts/system.md': `Review it. Our token is ${githubToken()}.` };
  const { requests } = await reviewLocally({ base, head: { 'a.txt': 'a\n' } });
  expect(requests[0].text).toContain('Our token is [masked secret]');
});
