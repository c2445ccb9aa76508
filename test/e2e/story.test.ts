import { expect, test } from 'vitest';
import { answer, finding, ruling } from '../support/answers.ts';
import { CART, DIVISION, openCart } from '../support/cart.ts';

const SIGN = finding({ file: 'cart.js', quote: 'const gross = sum - tax;', title: 'Subtracts the tax' });
const RATE = finding({ file: 'cart.js', quote: 'const tax = mean * 19;', title: 'Taxes at 1,900 percent' });
const NO_FEE = finding({ file: 'fee.js', quote: 'export const fee = undefined;', title: 'The fee is lost' });
const inputs = { approve: 'low-risk', fail_on: 'major' };

test('a pull request is followed from its opening to an approval, and beyond', {
  timeout: 120_000,
}, async () => {
  const pr = await openCart({
    model: answer({ findings: [DIVISION, SIGN, RATE] }),
    token: { permissions: { contents: 'write' } },
  });
  const { github, model, repo } = pr;
  const maintainer = pr.as('maintainer');
  const threadOf = ({ title }) => github.threads.find(({ root }) => root.body.includes(title));
  const approvals = () => github.reviews.filter(({ state }) => state === 'APPROVED');
  const sent = () =>
    model.requests
      .splice(0)
      .map(({ text }) => text)
      .join('\n');

  // Opened: three findings, each with a thread.
  expect(await pr.run({ inputs })).toMatchObject({ exitCode: 1, outputs: { findings_count: '3' } });
  expect(github.threads).toHaveLength(3);
  expect(sent()).toContain(SIGN.quote);

  // A push of another file: only that is read, and the findings still count.
  model.script = answer();
  pr.push({ 'fee.js': 'export const fee = 2;\n' });
  expect(await pr.review({ inputs })).toMatchObject({ exitCode: 1, outputs: { findings_count: '3' } });
  const push = sent();
  expect(push).toContain('export const fee = 2;');
  expect(push).not.toContain(SIGN.quote);

  // A rebase: no token, and no comment.
  repo.commitOn('main', { 'README.md': 'A shop.\n' });
  repo.rebase('main');
  expect(await pr.review({ inputs })).toMatchObject({ exitCode: 1, outputs: { findings_count: '3' } });
  expect(sent()).toBe('');
  expect([github.reviews.length, github.reviewComments.length]).toEqual([1, 3]);

  // A fix: its thread is resolved.
  pr.push({ 'cart.js': CART.replace('sum - tax', 'sum + tax') });
  const fix = await pr.run({ inputs });
  expect([fix.outputs.findings_count, fix.result.fixed]).toMatchObject(['2', [{ title: SIGN.title }]]);
  expect([SIGN, DIVISION, RATE].map((one) => threadOf(one).isResolved)).toEqual([true, false, false]);

  // A reply that is right: it is answered, and the finding is withdrawn.
  model.verify = answer({
    summary: 'The only caller returns early for an empty cart.',
    rulings: [ruling({ id: 'c1', ruling: 'refuted' })],
  });
  const reply = await pr.reviewOn(maintainer.reply(threadOf(DIVISION).root, 'A cart is never empty here.'), {
    inputs,
  });
  expect(reply.outputs).toMatchObject({ findings_count: '1', verdict: 'comment' });
  expect(github.reviewComments.at(-1)?.body).toContain('The only caller returns early');
  expect(threadOf(DIVISION).root.body).toContain('Withdrawn after a reply from maintainer');
  expect(approvals()).toEqual([]);

  // The last finding is dismissed: the whole change is read once more, and approved.
  sent();
  model.verify = answer({ rulings: [ruling({ id: 'c1' })] });
  const dismissal = maintainer.reply(threadOf(RATE).root, '/second-look dismiss prices are in cents');
  expect(await pr.runOn(dismissal, { inputs })).toMatchObject({
    exitCode: 0,
    outputs: { status: 'complete', findings_count: '0', verdict: 'approve' },
  });
  expect(sent()).toMatch(/sum \+ tax[\s\S]*fee = 2/);
  expect(approvals()).toHaveLength(1);

  // A bad push: the approval is withdrawn, and what was closed stays closed.
  model.script = answer({ findings: [NO_FEE] });
  pr.push({ 'fee.js': `${NO_FEE.quote}\n` });
  expect(await pr.run({ inputs })).toMatchObject({
    exitCode: 1,
    outputs: { findings_count: '1', verdict: 'comment' },
  });
  expect(approvals()).toEqual([]);
  expect(github.threads.map(({ isResolved }) => isResolved)).toEqual([true, true, true, false]);
  expect(github.issueComments).toHaveLength(1);
  expect(pr.summary()).toMatch(/1 fixed[\s\S]*2 closed/);
});
