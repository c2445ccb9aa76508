import { expect, onTestFinished, test } from 'vitest';
import { openLocalClone } from '../../src/repo/local-clone.ts';
import { searchTree } from '../../src/repo/search.ts';
import { createRepository } from '../support/scenario.ts';

async function open(files, config = {}) {
  const repo = createRepository(files);
  for (const [key, value] of Object.entries(config)) repo.git('config', key, value);
  const { repository } = await openLocalClone(repo.dir, new AbortController().signal);
  onTestFinished(() => repository.close());
  const search = (terms, more = {}) =>
    searchTree(repository, repository.tree(repo.sha()), { terms, limit: 50, ...more });
  const paths = async (terms, more = {}) => (await search(terms, more)).matches.map(({ path }) => path);
  return { repo, search, paths };
}

test('finds lines of the commit, whatever the settings, attributes and working tree say', async () => {
  const { repo, search } = await open(
    { '.gitattributes': '* -diff\n', 'a:1\né.ts': 'one\r\ntotal(a.b)\r\ntotal(axb)\r\n' },
    { 'grep.column': 'true', 'grep.patternType': 'perl', 'color.ui': 'always', 'submodule.recurse': 'true' },
  );
  repo.write({ 'new.ts': 'total(a.b)\n' });
  expect(await search(['total(a.b)'])).toEqual({
    matches: [{ path: 'a:1\né.ts', line: 2, text: 'total(a.b)' }],
    truncated: false,
  });
});

test('matches whole words and expressions on request, and reports a broken expression', async () => {
  const { paths } = await open({ a: 'subtotal\n', b: 'total\n', c: 'sum\n' });
  expect(await paths(['total', 'sum'], { wholeWord: true })).toEqual(['b', 'c']);
  expect(await paths(['^su(b|m)'], { regex: true })).toEqual(['a', 'c']);
  await expect(paths(['('], { regex: true })).rejects.toThrow('git grep failed');
});

test('takes terms and globs as text', async () => {
  const { paths } = await open({ 'a.ts': '--help\n', 'src/b.ts': '--help\n', 'src/c/d.go': '--help\n' });
  const within = (glob) => paths(['--help'], { globs: [glob] });
  expect(await within('*.ts')).toEqual(['a.ts', 'src/b.ts']);
  expect(await within('src/*')).toEqual(['src/b.ts']);
  expect(await within('src/**')).toEqual(['src/b.ts', 'src/c/d.go']);
  for (const glob of [':!src/b.ts', ':(exclude)a.ts', '--cached', '../*', '/a.ts'])
    expect(await within(glob)).toEqual([]);
  expect(await paths(['', 'absent\n--help'])).toEqual([]);
});

test('leaves out binaries and links, and cuts a long line', async () => {
  const { search } = await open({
    'a.bin': Buffer.from('total\0\0\0\0\x01\x02'),
    'b.link': { symlink: 'total' },
    'c.js': `total${'é'.repeat(200_000)}\ntotal\n`,
  });
  expect((await search(['total'])).matches).toEqual([
    { path: 'c.js', line: 1, text: `total${'é'.repeat(295)}…` },
    { path: 'c.js', line: 2, text: 'total' },
  ]);
});

test('says when the limit left matches out, counting only accepted files', async () => {
  const { search } = await open({ a: 'total\n'.repeat(50_000), b: 'total\ntotal\n' });
  expect(await search(['total'], { limit: 2 })).toMatchObject({ matches: { length: 2 }, truncated: true });
  expect(await search(['total'], { limit: 2, accept: (path) => path === 'b' })).toMatchObject({
    matches: [{ path: 'b' }, { path: 'b' }],
    truncated: false,
  });
});

test('gives what it has at the deadline', async () => {
  const { search } = await open({ a: 'total\n'.repeat(200_000) });
  const { matches, truncated } = await search(['total'], { limit: Infinity, deadlineMs: 0 });
  expect(truncated).toBe(true);
  expect(matches.length).toBeLessThan(200_000);
});
