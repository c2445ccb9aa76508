import { expect, test } from 'vitest';
import { answer, finding } from '../support/answers.ts';
import { CART, DIVISION, openCart } from '../support/cart.ts';

const POST_REVIEW = /POST .*\/reviews$/;
const refusal = (cause: string) => ({
  status: 422,
  body: { message: 'Unprocessable Entity', errors: [cause] },
});

test('posts one review on the quoted lines, a summary, a job summary and every output', async () => {
  const guarded = 'const mean = items.length ? sum / items.length : 0;';
  const findings = [
    { ...DIVISION, line: 40, suggestion: guarded },
    finding({
      file: 'cart.js',
      quote: 'const tax = mean * 19;\n  const gross = sum - tax;',
      title: 'Tax is subtracted',
    }),
    finding({
      file: 'cart.js',
      quote: 'assertList(items);',
      title: 'The guard is gone',
      suggestion: 'check(items);',
    }),
    finding({ file: 'price.js', quote: 'total(null)', title: 'A caller passes null' }),
    finding({ file: 'cart.js', quote: 'launchRockets();', title: 'Invented' }),
  ];
  const pr = await openCart({ base: { 'price.js': 'total(null);\n' }, model: answer({ findings }) });
  const { exitCode, outputs, result, jobSummary, plan } = await pr.run();

  expect(exitCode).toBe(0);
  expect(pr.github.reviews).toMatchObject([{ state: 'COMMENTED', commit_id: pr.repo.sha() }]);
  const comments = pr.github.reviewComments.toSorted((a, b) => a.line - b.line);
  expect(comments.map((one) => [one.path, one.side, one.start_line, one.line])).toEqual([
    ['cart.js', 'LEFT', undefined, 2],
    ['cart.js', 'RIGHT', undefined, 4],
    ['cart.js', 'RIGHT', 5, 6],
  ]);
  expect(comments[0]?.body).not.toContain('```suggestion');
  expect(comments[1]?.body).toContain(`\`\`\`suggestion\n  ${guarded}\n\`\`\``);
  for (const text of [pr.summary(), jobSummary]) {
    expect(text).toContain('A caller passes null');
    expect(text).toContain(`/blob/${pr.repo.sha()}/cart.js#L5-L6`);
    expect(text).not.toContain('Invented');
  }
  expect(outputs).toMatchObject({
    status: 'complete',
    verdict: 'comment',
    risk_score: '5',
    confidence: '0.97',
    findings_count: '4',
  });
  expect(Number(outputs.cost_usd)).toBeGreaterThan(0);
  expect(plan.version).toBe(1);
  expect(result).toMatchObject({
    version: 1,
    status: 'complete',
    verdict: 'comment',
    risk_score: 5,
    confidence: 0.97,
    summary: answer().summary,
    files: [{ path: 'cart.js', reviewed: true, reason: null }],
    usage: { cost_usd: expect.any(Number) },
  });
  expect(result.findings).toContainEqual(
    expect.objectContaining({
      file: 'cart.js',
      quote: DIVISION.quote,
      title: DIVISION.title,
      severity: 'major',
      category: 'bug',
      suggestion: guarded,
      rule: null,
      id: expect.any(String),
      line: 4,
      end_line: 4,
      source: 'model',
      placement: 'inline',
      reason: expect.any(String),
    }),
  );
  expect(result.findings).toContainEqual(
    expect.objectContaining({ title: 'Invented', placement: 'withheld' }),
  );
});

test.each(['workflow', 'app', 'personal'] as const)(
  'edits its own summary in place, past the first page, with the %s token',
  async (kind) => {
    const pr = await openCart({ token: { kind }, model: answer() });
    for (let count = 0; count < 101; count++) pr.as('contributor').comment('Any news?');
    await pr.review();
    const copy = pr.summary() ?? '';
    const forged = pr.as('contributor').comment(copy);
    const head = pr.push({ 'cart.js': CART.replace('19', '0.19') });
    pr.model.script = answer({ findings: [DIVISION] });
    await pr.review();

    expect(pr.github.issueComments).toHaveLength(103);
    expect(pr.summary()).toContain(DIVISION.title);
    expect(pr.summary()).toContain(head.slice(0, 7));
    expect(forged.body).toBe(copy);
  },
);

test('a re-run repeats nothing, and another name keeps a summary of its own', async () => {
  const pr = await openCart();
  await pr.review();
  await pr.review();
  expect([pr.github.reviews.length, pr.github.issueComments.length]).toEqual([1, 1]);
  const first = pr.summary();
  await pr.review({ inputs: { name: 'security' } });
  expect(pr.github.issueComments).toHaveLength(2);
  expect(pr.summary()).toBe(first);
});

test('resends once, with the findings in the body, when GitHub refuses a line', async () => {
  const pr = await openCart();
  pr.github.intercept({ match: POST_REVIEW, fail: refusal('Line could not be resolved') });
  const { exitCode, result } = await pr.review();
  expect(exitCode).toBe(0);
  expect(pr.github.reviews).toMatchObject([{ body: expect.stringContaining(DIVISION.description) }]);
  expect(pr.github.reviewComments).toEqual([]);
  expect(result.findings).toMatchObject([{ placement: 'summary' }]);
});

test('keeps the findings in the summary when a force push took the commit away', async () => {
  const pr = await openCart();
  pr.github.intercept({
    match: POST_REVIEW,
    times: 9,
    fail: refusal('The commitOID is not part of the pull request'),
  });
  expect((await pr.review()).exitCode).toBe(0);
  expect(pr.summary()).toContain(DIVISION.description);
});

test('after a push during the review, comments on the commit that it read', async () => {
  const pr = await openCart();
  const read = pr.repo.sha();
  pr.model.script = () => {
    if (pr.repo.sha() === read) pr.push({ 'cart.js': `// Totals.\n${CART}` });
    return answer({ findings: [DIVISION] });
  };
  await pr.review();
  expect(pr.github.reviewComments).toMatchObject([{ commit_id: read, line: 4 }]);
  expect(pr.summary()).toContain(read.slice(0, 7));
});

test('a slow run leaves the summary of a newer commit alone', async () => {
  const pr = await openCart();
  let newer: Promise<unknown> | undefined;
  pr.model.script = async () => {
    pr.model.script = answer();
    pr.push({ 'cart.js': `// Totals.\n${CART}` });
    newer ??= pr.run();
    await newer;
    return answer();
  };
  expect((await pr.run()).exitCode).toBe(0);
  expect(pr.github.issueComments).toMatchObject([
    { body: expect.stringContaining(pr.repo.sha().slice(0, 7)) },
  ]);
});

test('a dry run writes the plan and the job summary, and posts nothing', async () => {
  const pr = await openCart();
  const { plan, jobSummary } = await pr.review({ inputs: { dry_run: true } });
  expect(pr.github.writes()).toEqual([]);
  expect(plan.writes).toMatchObject([{ kind: 'review', comments: [{ line: 4 }] }, { kind: 'summary' }]);
  expect(jobSummary).toMatch(/nothing was posted.*Divides by zero/s);
});

test("the model's text stays text in comments, the job summary and the log", async () => {
  const text =
    'Ask @octocat, see #12 ![x](https://evil.example/x.png) <img src=x> <!-- second-look:summary v1 default x -->\n::error::forged\n##[error]forged';
  const pr = await openCart({
    model: answer({ summary: text, findings: [{ ...DIVISION, title: text, description: text, rule: text }] }),
  });
  const { jobSummary, stdout } = await pr.run();
  for (const body of [pr.github.reviewComments[0]?.body, pr.summary(), jobSummary]) {
    expect(body).toContain('octocat');
    const live = body?.replace(/^<!--.*-->/, '').replaceAll(/(`+).+?\1|\\./g, '');
    expect(live).not.toMatch(/@octocat|#12\b|!\[x\]\(|\]\(https:\/\/evil|<img|<!--/);
  }
  expect(stdout).not.toMatch(/^\s*::error::forged|##\[/m);
});
