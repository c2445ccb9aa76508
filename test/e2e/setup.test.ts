import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import schema from '../../config.schema.json';
import { runCli } from '../support/run.ts';
import { createModel, createRepository } from '../support/scenario.ts';

test('init writes a set-up that fits the repository and overwrites nothing, and check-config reads it', async () => {
  const rules = '.github/ai-review/architecture-rules.md';
  const repo = createRepository({
    'src/a.controller.ts': '',
    'src/a.service.ts': '',
    'a.snap': '',
    [rules]: 'Ours.\n',
  });
  const run = (...args: string[]) => runCli({ args, cwd: join(repo.dir, 'src') });
  const read = (path: string) => readFileSync(join(repo.dir, path), 'utf8');

  expect((await run('init')).stdout).toContain(`Kept ${rules}`);
  expect(read(rules)).toBe('Ours.\n');
  const workflow = parseWorkflow(
    { name: 'w.yml', content: read('.github/workflows/second-look.yml') },
    new NoOperationTraceWriter(),
  );
  expect(workflow.context.errors.getErrors()).toEqual([]);
  const config = read('.github/ai-review/config.yml');
  expect(parse(config)).toMatchObject({
    exclude: ['*.snap'],
    boundaries: [{ from: '**/*.service.*', deny: ['**/*.controller.*'] }],
  });
  const validate = new Ajv({ validateFormats: false }).compile(schema);
  expect([parse(config), { depth: 'deep' }, { aprove: 'docs' }].map((value) => validate(value))).toEqual([
    true,
    false,
    false,
  ]);

  repo.write({ '.github/ai-review/config.yml': `${config}include: [scr/]\n` });
  expect(await run('check-config')).toMatchObject({
    exitCode: 0,
    stderr: 'warning: include: "scr/" matches no file.\n',
  });
  repo.write({ '.github/ai-review/config.yml': 'aprove: docs\n' });
  expect(await run('check-config')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('Did you mean approve?'),
  });
});

test('--staged reads the index alone, and a failure is still JSON', async () => {
  const repo = createRepository({ 'a.txt': 'one\n' });
  repo.write({ 'a.txt': 'staged\n' });
  repo.git('add', 'a.txt');
  repo.write({ 'a.txt': 'unstaged\n', 'b.txt': 'untracked\n' });
  const model = await createModel();
  const { stdout, stderr } = await runCli({
    args: ['review', '--staged', '--format', 'markdown'],
    cwd: repo.dir,
    model,
  });
  expect(model.requests[0].text.match(/\+ \w*(staged|tracked)/g)).toEqual(['+ staged']);
  expect(stdout).toMatch(/^### Second Look: No findings/);
  expect(stderr).toMatch(/\$0\.\d+ so far/);

  const failed = await runCli({ args: ['review', '--base', 'nowhere', '--format', 'json'], cwd: repo.dir });
  expect([failed.exitCode, JSON.parse(failed.stdout).status]).toEqual([2, 'failed']);
  expect((await runCli({ args: ['reveiw'] })).stderr).toContain('Did you mean review?');
});
