import { expect, test } from 'vitest';
import { answer, finding, ruling } from '../../support/answers.ts';
import { CART, DIVISION, openCart } from '../../support/cart.ts';
import { openPullRequest } from '../../support/scenario.ts';

const FIXED = CART.replace('sum / items.length', 'sum / Math.max(items.length, 1)');
const whileBroken =
  (found = DIVISION) =>
  ({ text }) =>
    answer({ findings: text.includes('+   const mean = sum / items.length;') ? [found] : [] });

/** The prompts that `act` causes, joined. */
async function sentBy(pr, act) {
  const before = pr.model.requests.length;
  const run = await act();
  return {
    ...run,
    sent: pr.model.requests
      .slice(before)
      .map(({ text }) => text)
      .join('\n'),
  };
}

test('a push sends only the file that changed, and open findings still count; a rebase and a merge send nothing', async () => {
  const pr = await openCart({ head: { 'a.txt': 'first draft\n' }, model: whileBroken() });
  const run = () => sentBy(pr, () => pr.review({ inputs: { fail_on: 'major' } }));
  await run();

  pr.push({ 'a.txt': 'second draft\n' });
  const pushed = await run();
  expect(pushed.sent).toContain('second draft');
  expect(pushed.sent).not.toContain('items.length');
  expect(pushed).toMatchObject({
    exitCode: 1,
    outputs: { status: 'complete', findings_count: '1', risk_score: '5' },
  });

  pr.repo.commitOn('main', { 'other.txt': 'one\n' });
  pr.repo.rebase('main');
  pr.repo.commitOn('main', { 'other.txt': 'two\n' });
  pr.repo.merge('main');
  expect(await run()).toMatchObject({
    sent: '',
    exitCode: 1,
    outputs: { cost_usd: '0.0000', findings_count: '1' },
  });
  expect(
    [pr.github.reviews, pr.github.reviewComments, pr.github.issueComments].map(({ length }) => length),
  ).toEqual([1, 1, 1]);
  expect(pr.summary()).toContain(pr.repo.sha().slice(0, 7));
});

test('an amended commit, a moved line and a changed rule are each read again', async () => {
  const steps = (...names) => `${['a', 'b', 'c', ...names, 'x', 'y', 'z'].join('\n')}\n`;
  const pr = await openPullRequest({
    base: { 'job.txt': steps('act') },
    head: { 'job.txt': steps('check', 'act') },
  });
  await pr.review();
  pr.repo.amend({ 'job.txt': steps('act', 'check') });
  expect((await sentBy(pr, () => pr.review())).sent).toContain('5 + check');
  pr.repo.commitOn('main', { 'AGENTS.md': 'Check before you act.\n' });
  expect((await sentBy(pr, () => pr.review())).sent).toContain('Check before you act.');
});

test('a reworded finding on moved code in a renamed file is not posted again, even with the state damaged', async () => {
  const pr = await openCart();
  const { result } = await pr.review();
  pr.github.issueComments[0].body = pr.summary().replace(/\.\S{20}/, '.');
  pr.model.script = answer({
    findings: [{ ...DIVISION, title: 'NaN', quote: `${DIVISION.quote}\n  const tax = mean * 19;` }],
  });
  expect((await sentBy(pr, () => pr.review())).sent).toContain('items.length');

  pr.repo.rename('cart.js', 'basket.js', `// Totals.\n${CART}`);
  pr.model.script = answer({
    findings: [{ ...DIVISION, file: 'basket.js', title: 'An empty list breaks the mean' }],
  });
  expect((await pr.review()).result.findings).toMatchObject([
    { id: result.findings[0].id, file: 'basket.js', line: 5 },
  ]);
  expect(pr.github.reviewComments).toHaveLength(1);
});

test('a fix lifts our request for changes and is marked without the right to resolve; its return is reported anew', async () => {
  const pr = await openCart({ model: whileBroken({ ...DIVISION, severity: 'critical' }) });
  const run = () => pr.review({ inputs: { request_changes: true } });
  await run();
  pr.push({ 'cart.js': FIXED });
  expect((await run()).result).toMatchObject({
    status: 'complete',
    findings: [],
    fixed: [{ title: DIVISION.title }],
  });
  expect(pr.github.reviews.map(({ state }) => state)).toEqual(['DISMISSED']);
  expect(pr.github.threads).toMatchObject([
    { isResolved: false, root: { body: expect.stringContaining('Fixed') } },
  ]);
  expect(pr.summary()).toContain('1 fixed');

  pr.push({ 'cart.js': CART });
  await run();
  expect(pr.github.reviewComments).toHaveLength(2);
  expect(pr.summary()).not.toContain('1 fixed');
});

test('an edit is not a fix while the fault survives or the model is down; a guard elsewhere in the file is', async () => {
  const pr = await openCart();
  await pr.review();
  const edited = CART.replace('const mean', 'let mean');
  pr.push({ 'cart.js': edited });
  pr.model.script = { status: 401 };
  expect((await pr.review()).result).toMatchObject({
    status: 'failed',
    fixed: [],
    findings: [{ placement: 'inline' }],
  });
  pr.model.script = answer({ findings: [{ ...DIVISION, quote: 'let mean = sum / items.length;' }] });
  expect((await pr.review()).result).toMatchObject({
    status: 'complete',
    fixed: [],
    findings: [{ placement: 'inline' }],
  });

  pr.push({ 'cart.js': edited.replace('  let sum', '  if (!items.length) return 0;\n  let sum') });
  pr.model.script = answer();
  pr.model.verify = answer({ rulings: [ruling({ id: 'c1', ruling: 'refuted' })] });
  expect((await pr.review()).result).toMatchObject({ findings: [], fixed: [{ title: DIVISION.title }] });
  expect(pr.github.reviewComments).toHaveLength(1);
});

test("only a maintainer closes a finding, and the author's word does not clear the way to an approval", async () => {
  const script = answer({ findings: [DIVISION], verdict: 'approve', risk_score: 1 });
  const pr = await openCart({ author: 'admin', model: script });
  const run = () => pr.review({ inputs: { fail_on: 'major', approve: 'low-risk' } });
  await run();
  const [comment] = pr.github.reviewComments;

  pr.as('passer-by').react(comment, '-1');
  expect((await run()).exitCode).toBe(1);
  pr.as('admin').resolve(comment);
  expect(await run()).toMatchObject({
    exitCode: 0,
    result: { verdict: 'comment', held_gates: [{ gate: 'closed-by-author' }] },
  });
  pr.as('maintainer').react(comment, '-1');
  expect((await run()).outputs).toMatchObject({ verdict: 'approve', findings_count: '0' });
  expect(pr.github.reviewComments).toHaveLength(1);
});

test('files that a partial run missed are picked up, and its findings are not repeated', async () => {
  const head = Object.fromEntries(
    Array.from({ length: 41 }, (_, index) => [`f${100 + index}.txt`, `row ${index}.\n`]),
  );
  const found = answer({ findings: [finding({ file: 'f100.txt', quote: 'row 0.' })] });
  const pr = await openPullRequest({
    head,
    model: ({ text, body }) => (body.tools && text.includes('row 40.') ? { stop: 'refusal' } : found),
  });
  expect((await pr.review()).outputs.status).toBe('partial');
  pr.model.script = answer();
  const { sent, outputs } = await sentBy(pr, () => pr.review());
  expect(sent.match(/row \d+\./g)).toEqual(['row 40.']);
  expect(outputs).toMatchObject({ status: 'complete', findings_count: '1' });
  expect(pr.github.reviewComments).toHaveLength(1);
});

test('an approval is withdrawn by a push that leaves nothing to review', async () => {
  const pr = await openPullRequest({ head: { 'a.txt': 'fine\n' } });
  const run = () => pr.review({ inputs: { approve: 'low-risk' } });
  await run();
  pr.push({ 'a.txt': null, 'yarn.lock': 'evil\n' });
  expect((await run()).outputs.status).toBe('skipped');
  expect(pr.github.reviews.map(({ state }) => state)).toEqual(['DISMISSED']);
});
