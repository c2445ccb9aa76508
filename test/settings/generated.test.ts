import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { GIVEN_SETTINGS } from '../../src/settings/catalog.ts';
import { resolveSettings } from '../../src/settings/resolve.ts';

const PROJECT = join(import.meta.dirname, '../..');
const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
const check = (root) =>
  spawnSync(process.execPath, [join(PROJECT, 'scripts/generate.mjs'), '--check', '--root', root], {
    encoding: 'utf8',
  });

it('keeps action.yml and the docs in step with the catalog', () => {
  expect(check(PROJECT)).toMatchObject({ stderr: '', status: 0 });
});

it('names each file that is out of date', () => {
  const root = mkdtempSync(join(tmpdir(), 'generated-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'docs'));
  for (const name of ['action.yml', 'docs/settings.md']) {
    writeFileSync(join(root, name), read(name).replace('`15`', '`16`'));
  }
  expect(check(root)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/action.yml is out.*settings.md is out/s),
  });
});

it('declares every setting as an input, with no default that would beat the file', () => {
  const { inputs } = parse(read('action.yml'));
  expect(Object.keys(inputs)).toEqual(GIVEN_SETTINGS.map(({ name }) => name));
  expect(inputs).not.toHaveProperty('boundaries');
  expect(Object.keys(inputs).filter((name) => 'default' in inputs[name])).toEqual(['github_token']);
});

it('accepts the example in the docs', () => {
  const text = /```yaml\r?\n(.*?)```/s.exec(read('docs/settings.md'))[1];
  expect(resolveSettings({ origin: 'input', values: {} }, { path: 'config.yml', text })).toMatchObject({
    exclude: ['vendor/', '*.snap', '*.svg'],
    notify: ['octocat', 'acme/security'],
  });
});
