// Settings whose effect no test of a feature shows: the same review, with each and without it.
import { expect, test } from 'vitest';
import { answer } from '../support/answers.ts';
import { DIVISION, openCart } from '../support/cart.ts';

async function compare(
  options,
  rows: [inputs: object, read: (seen) => unknown, before: unknown, after: unknown][],
) {
  const pr = await openCart(options);
  const review = async (inputs) => {
    const run = await pr.review({
      inputs: { dry_run: true, depth: 'quick', approve: 'low-risk', ...inputs },
    });
    return { ...run.result, jobSummary: run.jobSummary, prompt: pr.model.requests.at(-1).text };
  };
  const plain = await review({});
  for (const [inputs, read, before, after] of rows)
    expect([read(plain), read(await review(inputs))], JSON.stringify(inputs)).toEqual([before, after]);
}

test('each changes what is read, asked or shown', async () => {
  const placement = ({ findings }) => findings[0].placement;
  const asks = (words) => (seen) => seen.prompt.includes(words);
  await compare(
    {
      base: { 'team/coding-standards.md': 'Count in cents.' },
      head: { 'notes.txt': 'a\n' },
      model: answer({
        findings: [{ ...DIVISION, confidence: 0.8, description: 'See https://docs.acme.test/x' }],
      }),
    },
    [
      [{ config_dir: 'team' }, asks('Count in cents.'), false, true],
      [{ instructions: 'Mind the money.' }, asks('Mind the money.'), false, true],
      [{ language: 'Welsh' }, asks('in Welsh'), false, true],
      [{ include: '*.js' }, ({ files }) => files.filter(({ reviewed }) => reviewed).length, 2, 1],
      [
        { allowed_domains: 'acme.test' },
        ({ jobSummary }) => jobSummary.includes('`https://docs'),
        true,
        false,
      ],
      [{ min_confidence: 0.85 }, placement, 'inline', 'summary'],
      [{ propose_confidence: 0.85 }, placement, 'inline', 'withheld'],
      [{ inline_severity: 'critical' }, placement, 'inline', 'summary'],
    ],
  );
});

test('each changes the verdict', async () => {
  await compare({ model: answer() }, [
    [{ act_confidence: 0.99 }, ({ verdict }) => verdict, 'approve', 'comment'],
    [{ sensitive_paths: 'cart.js' }, ({ verdict }) => verdict, 'approve', 'comment'],
  ]);
});
