import { expect, test } from 'vitest';
import { generatedAttribute } from '../../src/change/attributes.ts';
import { isGeneratedPath, isLockFile, isManifest, isProse } from '../../src/change/path-kinds.ts';
import { sensitivePathTest } from '../../src/change/sensitive-paths.ts';

const isSensitive = sensitivePathTest({
  sensitivePaths: ['billing/', '!.env'],
  configDir: '.github/ai-review',
});
const isMarked = generatedAttribute([
  { folder: 'api/', text: 'own.gen -linguist-generated\n' },
  {
    folder: '',
    text: '*.gen text linguist-generated=true\n# *.ts linguist-generated\nno.gen linguist-generated=false\n',
  },
]);

test.each([
  ['lock files', isLockFile, ['web/yarn.lock', 'go.sum'], ['yarn.lock/run.js', 'lock.ts']],
  [
    'generated names',
    isGeneratedPath,
    ['dist/a.js', 'a/b.min.js', 'x.pb.go'],
    ['src/dist/a.ts', 'a.min.js/b.ts'],
  ],
  ['manifests', isManifest, ['a/package.json', 'requirements/dev.txt'], ['src/package.ts']],
  [
    'prose',
    isProse,
    ['README', 'docs/a.txt', 'a.MD'],
    ['a.mdx', 'docs/CMakeLists.txt', 'docs/requirements.txt', 'a.md/b.js'],
  ],
  [
    'sensitive paths',
    isSensitive,
    ['.env', 'src/AuthGuard.ts', 'billing/a.ts', '.github/ai-review/config.yml'],
    ['src/author.ts'],
  ],
  ['files marked as generated', isMarked, ['own.gen', 'api/a.gen'], ['api/own.gen', 'no.gen', 'a.ts']],
])('knows %s from their lookalikes', (_, matches, yes, no) => {
  expect([...yes, ...no].filter((path) => matches(path))).toEqual(yes);
});
