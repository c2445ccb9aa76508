import { expect, onTestFinished, test } from 'vitest';
import { loadRules } from '../../src/context/rules/load.ts';
import { LIMITS } from '../../src/limits.ts';
import { folderFiles } from '../../src/repo/folder-files.ts';
import { openLocalClone } from '../../src/repo/local-clone.ts';
import { createRepository } from '../support/scenario.ts';

async function loadFrom(trusted, paths, configDir = 'team') {
  const warnings: string[] = [];
  const rules = await loadRules(trusted, configDir, paths, {
    info() {},
    warn: (message) => warnings.push(message),
  });
  return {
    rules,
    warnings,
    sources: rules.map(({ source }) => source),
    texts: rules.map(({ text }) => text),
  };
}

async function load(files, paths = ['src/a.ts'], configDir = 'team') {
  const repo = createRepository(files);
  const { repository } = await openLocalClone(repo.dir, new AbortController().signal);
  onTestFinished(() => repository.close());
  return loadFrom(repository.tree(repo.sha()), paths, configDir);
}

const selfNamed = (...paths) => Object.fromEntries(paths.map((path) => [path, `Rules of ${path}`]));
const withFields = (fields, body = 'A rule.') => `---\n${fields}\n---\n${body}\n`;
const long = (word, lines) => `${word} is a rule that fills a line.\n`.repeat(lines);

test('reads the rules above the changed files, the most specific last in any order of paths', async () => {
  const files = {
    ...selfNamed(
      'src/api/REVIEW.md',
      'src/CLAUDE.md',
      'AGENTS.md',
      'src/ap/AGENTS.md',
      'web/AGENTS.md',
      'lib/AGENTS.md',
    ),
    ...selfNamed('team/learnings.md', 'team/coding-standards.md', '.github/copilot-instructions.md'),
    '.github/instructions/deep/ts.instructions.md': withFields('applyTo: "**/*.ts"'),
  };
  const { rules, sources } = await load(files, ['src/api/a.ts', 'lib/b.ts']);
  expect(rules.map(({ source, scope }) => [source, scope])).toEqual([
    ['.github/copilot-instructions.md', undefined],
    ['AGENTS.md', undefined],
    ['team/coding-standards.md', undefined],
    ['team/learnings.md', undefined],
    ['.github/instructions/deep/ts.instructions.md', '**/*.ts'],
    ['lib/AGENTS.md', 'lib/'],
    ['src/CLAUDE.md', 'src/'],
    ['src/api/REVIEW.md', 'src/api/'],
  ]);
  expect(['src/api/a.ts', 'src/apis/a.ts'].map((path) => rules.at(-1)?.appliesTo(path))).toEqual([
    true,
    false,
  ]);
  expect((await load(files, ['lib/b.ts', 'src/api/a.ts'])).sources).toEqual(sources);
});

test('keeps layering rules away from tests', async () => {
  const files = selfNamed('architecture-rules.md');
  expect((await load(files, ['src/a.spec.ts'], '.')).rules).toEqual([]);
  const [rule] = (await load(files, ['src/a.spec.ts', 'src/a.ts'], '.')).rules;
  expect([rule?.scope, rule?.appliesTo('src/a.spec.ts')]).toEqual(['not tests', false]);
});

test('finds names in any letter case', async () => {
  const files = {
    ...selfNamed('aGents.MD', 'team/Learnings.md'),
    '.cursor/rules/A.MDC': withFields('alwaysApply: true'),
  };
  expect((await load(files)).sources).toEqual(['aGents.MD', '.cursor/rules/A.MDC', 'team/Learnings.md']);
});

test('finds the usual spellings on disk, and includes no secrets from there', async () => {
  const repo = createRepository({ 'Claude.md': 'See @.env', 'team/Coding-Standards.md': 'Be exact.' });
  repo.write({ '.env': 'PRIVATE=1' });
  expect((await loadFrom(folderFiles(repo.dir), ['a.ts'])).texts).toEqual(['See @.env', 'Be exact.']);
});

test.each([
  ['globs: *.ts,*.tsx', 'src/a.tsx', 'src/a.js'],
  [
    'description: Use when: typing\nglobs: **/*.{ts, tsx}, docs/** # all\nalwaysApply: false',
    'a.tsx',
    'a.js',
  ],
  ['globs:\n  - "src/**"\n  - "!src/gen/**"', 'src/.a.ts', 'src/gen/a.ts'],
  ['globs:\n- *.go\n- *.py', 'x/a.py', 'a.ts'],
  ['globs: [*.go, "*.py"]', 'a.py', 'a.ts'],
  ['globs: "*.go", "*.py"', 'a.go', 'a.ts'],
  ['globs: {api,web}/**', 'web/a.ts', 'lib/a.ts'],
  ['globs: !*.md', 'a.ts', 'docs/a.md'],
  ['globs: ./src/api/', 'src/api/v1/a.ts', 'lib/src/api/a.ts'],
  ['globs: src/*', 'src/a.ts', 'src/api/a.ts'],
  ['globs: src\\api\\**', 'src/api/a.ts', 'src/a.ts'],
  ['globs: app/(shop)/[id]/*.tsx', 'app/(shop)/[id]/page.tsx', 'app/shop/[id]/page.tsx'],
])('applies a Cursor rule with %j to %s and not %s', async (fields, inside, outside) => {
  const { rules } = await load({ '.cursor/rules/deep/a.mdc': withFields(fields) }, [inside]);
  expect(rules.map((rule) => [rule.text, rule.appliesTo(outside)])).toEqual([['A rule.', false]]);
});

test('keeps the rules of a nested .cursor folder to that folder', async () => {
  const { rules } = await load(
    {
      'web/.cursor/rules/always.mdc': withFields('globs: *.go\nalwaysApply: true', 'Always.'),
      'web/.cursor/rules/near.mdc': withFields('globs: src/**', 'Near.'),
      'web/.cursor/rules/root.mdc': withFields('globs: web/src/**', 'Root.'),
    },
    ['web/src/a.ts'],
  );
  expect(rules.map((rule) => rule.appliesTo('src/a.ts'))).toEqual([false, false, false]);
});

test('leaves out rules that wait to be asked for, match nothing or are not for reviews', async () => {
  const { sources } = await load({
    '.cursor/rules/described.mdc': withFields('description: For releases\nglobs:\nalwaysApply: false'),
    '.cursor/rules/empty.mdc': withFields('description: Use when: asked\nglobs: []'),
    '.cursor/rules/manual.mdc': 'A rule.',
    '.cursor/rules/go.mdc': withFields('globs: *.go'),
    '.github/instructions/a.instructions.md': withFields('applyTo: "**"\nexcludeAgent: code-review'),
    '.github/instructions/b.instructions.md': withFields('applyTo: **\nexcludeAgent: ["code-review"]'),
    '.github/instructions/c.instructions.md': 'A rule.',
    '.github/instructions/d.instructions.md': withFields('applyTo: "*"\nexcludeAgent: coding-agent', 'Kept.'),
  });
  expect(sources).toEqual(['.github/instructions/d.instructions.md']);
});

test('gives identical texts once, for every place where they apply', async () => {
  const files = {
    'a/AGENTS.md': 'Same.',
    'a/CLAUDE.md': { symlink: 'AGENTS.md' },
    'b/AGENTS.md': 'Same.\r\n',
  };
  const { rules } = await load(files, ['a/x.ts', 'b/x.ts']);
  expect(rules.map((rule) => [rule.scope, rule.appliesTo('b/x.ts'), rule.appliesTo('c/x.ts')])).toEqual([
    ['a/; b/', true, false],
  ]);
});

test('follows includes through a cycle, but not from code or out of the repository', async () => {
  const { rules } = await load({
    'src/CLAUDE.md': '@AGENTS.md\n@../docs/one.md\n',
    'src/AGENTS.md': 'Not followed: @unread.md',
    'docs/one.md':
      'See @two.md. Not `x @no.md`, me@no.md, @/no.md or @../../docs/no.md\n```\n@no.md\n```\n<!-- @no.md -->',
    'docs/two.md': 'Back to @one.md',
    'docs/no.md': 'Unread.',
  });
  expect(rules.map(({ source, scope }) => `${source} for ${scope}`)).toEqual([
    'src/AGENTS.md for src/',
    'docs/one.md for src/',
    'docs/two.md for src/',
  ]);
});

test('drops frontmatter and comments, except in code, from a file saved as UTF-16', async () => {
  const kept = 'Write `<!-- a -->`.\n```html\n<!-- b -->\n```';
  const saved = withFields('title: x', `<!-- one\ntwo -->\n${kept}\nEnd.<!-- \`c\` -->`).replaceAll(
    '\n',
    '\r\n',
  );
  const { texts } = await load({
    'REVIEW.md': Buffer.from(`\uFEFF${saved}`, 'utf16le'),
    'AGENTS.md': '<!-- To do -->',
  });
  expect(texts).toEqual([`${kept}\nEnd.`]);
});

test('cuts a long file at a line end, and says so', async () => {
  const { texts, warnings } = await load({ 'AGENTS.md': long('This', 500) });
  expect(texts[0]).toMatch(/line\.\n\[The rest of this file is left out\.\]$/);
  expect(texts[0]?.length).toBeGreaterThan(11_900);
  expect(texts[0]?.length).toBeLessThanOrEqual(12_000);
  expect(warnings).toEqual([expect.stringContaining('AGENTS.md is cut short')]);
});

test('gives room to config_dir first and to the most general file last', async () => {
  const folders = ['a', 'b', 'c', 'd', 'e', 'f'];
  const { texts, sources, warnings } = await load(
    {
      ...Object.fromEntries(folders.map((folder) => [`${folder}/AGENTS.md`, long(folder, 380)])),
      'AGENTS.md': long('Root', 100),
      'team/coding-standards.md': long('Team', 500),
    },
    folders.map((folder) => `${folder}/x.ts`),
  );
  expect(texts[0]).toBe(long('Team', 500).trim());
  expect(texts.join('').length).toBeLessThanOrEqual(72_000);
  expect(sources).not.toContain('AGENTS.md');
  expect(warnings).toContainEqual(expect.stringMatching(/^AGENTS.md is left out/));
});

test('warns of a file that is too large or whose frontmatter never ends, and goes on', async () => {
  const { texts, warnings } = await load({
    'AGENTS.md': 'x'.repeat(LIMITS.fileBytes + 1),
    '.cursor/rules/a.mdc': '---\nglobs: *.ts\nA rule.',
    'REVIEW.md': 'Kept.',
  });
  expect(texts).toEqual(['Kept.']);
  expect(warnings.join()).toContain('AGENTS.md is over the limit');
  expect(warnings.join()).toContain('frontmatter of .cursor/rules/a.mdc');
});
