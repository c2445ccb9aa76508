import { expect, test } from 'vitest';
import { splitFrontmatter } from '../../src/text/frontmatter.ts';

test.each([
  ['name: a\ntools: [read, grep]\nturns: 3', { name: 'a', tools: ['read', 'grep'], turns: 3 }],
  ['globs: *.ts\non: true\nnote: |\n  one\n  two', { globs: '*.ts', on: true, note: 'one\ntwo\n' }],
  ['  about: Use when: asked\n  globs:\n    - *.go', { about: 'Use when: asked', globs: ['*.go'] }],
  ['run: !!js/function "() => 1"', { run: '!!js/function "() => 1"' }],
  ['# nothing', {}],
])('reads the fields of %j as data', (yaml, fields) => {
  expect(splitFrontmatter(`\n--- \n${yaml}\n---\nBody\n---\n`)).toEqual({
    fields,
    body: 'Body\n---\n',
    unclosed: false,
  });
});

test.each(['Plain\n---\na: b\n---\n', '---\nA rule between lines.\n---\n', '---js\n{ a: 1 + 1 }\n---\n'])(
  'takes %j for text',
  (text) => {
    expect(splitFrontmatter(text)).toEqual({ fields: {}, body: text, unclosed: false });
  },
);

test('reports fields that never end', () => {
  expect(splitFrontmatter('---\na: b\nBody')).toEqual({
    fields: {},
    body: '---\na: b\nBody',
    unclosed: true,
  });
});
