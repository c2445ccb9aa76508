import builtIn from 'second-look:prompts';
import { expect, test } from 'vitest';
import { pickChecklists } from '../../src/context/checklists.ts';

const needing = (name) => JSON.stringify({ dependencies: { zod: '4', [name]: '1' } });
const MONOREPO = {
  'package.json': needing('react'),
  'api/package.json': `\uFEFF${needing('@nestjs/core')}`,
  'tools/package.json': JSON.stringify({ dependencies: { 'react-is': '1' }, scripts: { next: 'x' } }),
  'app/pubspec.yaml': 'dependencies:\n  flutter:\n    sdk: flutter\n',
  'server/pubspec.yaml': 'dependencies:\n  # sdk: flutter\n  shelf: any\n',
};
const files = { bytes: async (path) => MONOREPO[path] && Buffer.from(MONOREPO[path]) };
const promptsFor = (names) => names.map((name) => `checklists/${name}.md`);

test.each([
  ['api/src/users/a.ts', ['nestjs', 'javascript']],
  ['src/a.tsx', ['react', 'javascript']],
  ['tools/a.mjs', ['javascript']],
  ['app/lib/a.dart', ['flutter', 'dart']],
  ['server/a.dart', ['dart']],
  ['api/a.sql', ['sql']],
  ['api/README.md', []],
  ['config/ci.yml', []],
])('picks for %s by its nearest manifest', async (path, names) => {
  expect(await pickChecklists(files, [path])).toEqual(promptsFor(names));
});

test('keeps the five with the most files', async () => {
  const paths = 'a.py a.go a.kt a.rs a.cs a.sh b.sh c.sh a.rb b.rb'.split(' ');
  expect(await pickChecklists(files, paths)).toEqual(promptsFor(['shell', 'ruby', 'python', 'go', 'java']));
});

test('can pick every checklist that ships, and no other', async () => {
  const paths =
    'api/a.ts a.jsx app/a.dart a.py a.go a.java a.rs a.cs a.rb a.php a.h a.sql a.sh .github/workflows/a.yml';
  const picked = await Promise.all(paths.split(' ').map((path) => pickChecklists(files, [path])));
  expect(new Set(picked.flat())).toEqual(
    new Set(Object.keys(builtIn).filter((name) => name.startsWith('checklists/'))),
  );
});
