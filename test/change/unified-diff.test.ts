import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { linesOf } from '../../src/change/changed-file.ts';
import { parseUnifiedDiff } from '../../src/change/unified-diff.ts';
import { InputError } from '../../src/errors.ts';

let root = '';
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'unified-diff-'));
  git('init', '-q', '-b', 'main');
});
afterEach(() => rmSync(root, { recursive: true }));

function run(command, ...args) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1', TZ: 'EST5' };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: root, env, encoding: 'utf8' });
  // Status 1 tells of differences or conflicts.
  if (status !== 0 && status !== 1) throw new Error(`${command} failed: ${stderr}`);
  return stdout;
}

const git = (...args) => run('git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
const parse = (text) => parseUnifiedDiff(text, 'change.diff');
const outline = (text) => parse(text).map(({ status, content, path }) => `${status} ${content} ${path}`);
const textsOf = (file, kind) => linesOf(file, kind).map(({ text }) => text);

function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content === null) rmSync(join(root, path));
    else writeFileSync(join(root, path), content);
  }
}

function commit(files, message = 'Change') {
  write(files);
  git('add', '-A');
  git('commit', '-q', '--allow-empty', '-m', message);
}

function diffOf(before, after, ...options) {
  commit(before);
  commit(after);
  return git('diff', ...options, 'HEAD~', 'HEAD');
}

function expectRefusal(text, message) {
  expect(() => parse(text)).toThrow(InputError);
  expect(() => parse(text)).toThrow(message);
}

describe('a diff from git', () => {
  test.each([
    'diff HEAD~',
    'diff --no-prefix HEAD~',
    'diff --binary HEAD~',
    'diff --color=always HEAD~',
    'diff --src-prefix=before/ --dst-prefix=after/ HEAD~',
    '-c diff.mnemonicPrefix=true diff HEAD~',
    '-c core.quotePath=false diff HEAD~',
    'format-patch --stdout -1',
    'show --stat --patch',
  ])('names every kind of change in the output of git %s', (command) => {
    commit({
      'a/café "1".ts': 'a\n',
      'b/gone.ts': 'gone\n',
      'old é': 'moved\n',
      'run me': 'x\n',
      'x b/y.png': '\0a',
    });
    chmodSync(join(root, 'run me'), 0o755);
    symlinkSync('run me', join(root, 'link'));
    commit(
      {
        'a/café "1".ts': 'b\n',
        'b/gone.ts': null,
        'b/new\tfile\\.ts': 'new\n',
        'empty file': '',
        'old é': null,
        'new name': 'moved\n',
        'x b/y.png': '\0b',
      },
      'Change\n\nOnly in tests: a note.\n- and a list',
    );
    expect(parse(git(...command.split(' ')))).toMatchObject([
      { path: 'a/café "1".ts', status: 'modified', hunks: [{ lines: [{ text: 'a' }, { text: 'b' }] }] },
      { path: 'b/gone.ts', oldPath: 'b/gone.ts', status: 'deleted' },
      { path: 'b/new\tfile\\.ts', status: 'added', content: 'text' },
      { path: 'empty file', status: 'added', hunks: [] },
      { path: 'link', status: 'added', content: 'symlink', hunks: [{ lines: [{ text: 'run me' }] }] },
      { path: 'new name', oldPath: 'old é', status: 'renamed', hunks: [] },
      { path: 'run me', status: 'modified', modeChange: { from: '100644', to: '100755' } },
      { path: 'x b/y.png', status: 'modified', content: 'binary', hunks: [] },
    ]);
  });

  test('takes a copy for a new file', () => {
    const text = diffOf({ a: 'same\n' }, { b: 'same\n' }, '--find-copies-harder');
    expect(text).toContain('copy to b');
    expect(parse(text)).toMatchObject([{ path: 'b', oldPath: 'b', status: 'added' }]);
  });

  test.each(['short', 'log'])('notes a submodule in the %s format', (format) => {
    commit({});
    git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},vendor/lib`);
    expect(parse(git('diff', '--cached', `--submodule=${format}`))).toMatchObject([
      { path: 'vendor/lib', status: 'added', content: 'submodule', hunks: [] },
    ]);
  });

  test('keeps both sides of a file that became a symlink', () => {
    commit({ a: 'text\n' });
    write({ a: null });
    symlinkSync('target', join(root, 'a'));
    const [file, ...others] = parse(git('diff'));
    expect([file.status, file.content, textsOf(file), others]).toEqual([
      'modified',
      'symlink',
      ['text', 'target'],
      [],
    ]);
  });

  test('reads code that looks like a diff as code', () => {
    const before = ['-- a/x', '- '];
    const after = ['++ b/x', '@@ -1 +1 @@', 'diff --git a/y b/y', '\x1b[31mred', '\\ a\u2028b\fc'];
    const [file, ...others] = parse(diffOf({ a: before.join('\n') }, { a: after.join('\n') }));
    expect([textsOf(file, 'removed'), textsOf(file, 'added'), others]).toEqual([before, after, []]);
    expect(linesOf(file).at(-1).newLine).toBe(5);
  });

  test('survives an editor that strips trailing blanks', () => {
    diffOf({ 'a b': 'a\n\nb\n\n' }, { 'a b': 'a\n\nc\n\n' });
    const mail = git('format-patch', '--stdout', '-1');
    expect(parse(mail.replace(/[ \t]+$/gm, ''))).toEqual(parse(mail));
    expect(textsOf(parse(mail)[0])).toEqual(['a', '', 'b', 'c', '']);
  });

  test('marks text that was damaged in decoding', () => {
    expect(parse(diffOf({}, { a: Buffer.from('café\n', 'latin1'), b: 'café\n' }))).toMatchObject([
      { lossy: true },
      { lossy: false },
    ]);
  });

  test('reads a series of patches to different files, and refuses one that changes a file twice', () => {
    diffOf({ a: '1\n' }, { b: '1\n' });
    expect(outline(git('format-patch', '--stdout', '--root'))).toEqual(['added text a', 'added text b']);
    commit({ a: '2\n' });
    expectRefusal(git('format-patch', '--stdout', '--root'), /line \d+: "a" is changed a second time/);
  });
});

describe('a diff from diff', () => {
  const TREES = { 'old/a b.c': '1\n', 'new/a b.c': '2\n', 'old/gone': '1\n', 'new/src/é': '1\n' };

  test('compares two trees', () => {
    write({ ...TREES, 'old/x and y': '\0a', 'new/x and y': '\0b' });
    expect(outline(run('diff', '-ruN', 'old', 'new'))).toEqual([
      'modified text a b.c',
      'deleted text gone',
      'added text src/é',
      'modified binary x and y',
    ]);
  });

  test('names a file after its new side', () => {
    write({ 'src/a.c.orig': '1\n', 'src/a.c': '2\n' });
    expect(outline(run('diff', '-u', 'src/a.c.orig', './src/a.c'))).toEqual(['modified text src/a.c']);
    expect(outline(run('diff', '-u', '/dev/null', 'src/a.c'))).toEqual(['added text src/a.c']);
  });

  test('is refused when it leaves out the content of new files', () => {
    write(TREES);
    expectRefusal(run('diff', '-ru', 'old', 'new'), /line 7: .*"diff -ruN"/);
  });
});

describe('bad input', () => {
  test.each(['', ' \n\n'])('%j is an empty change', (text) => {
    expect(parse(text)).toEqual([]);
  });

  test('text that is no diff is refused', () => {
    expectRefusal('{"message":"Not Found"}', 'change.diff, line 1: this is not a unified diff');
  });

  test('a diff that is cut after any line is refused', () => {
    const lines = diffOf({ a: '1\n2\n3\n' }, { a: '1\nb\n3\n' }).trimEnd().split('\n');
    expect(lines).toHaveLength(9);
    for (let count = 1; count < lines.length; count++) {
      expectRefusal(`${lines.slice(0, count).join('\n')}\n`, /^change\.diff, line [15]: /);
    }
  });

  test('lines beyond the end of a hunk are refused', () => {
    expectRefusal(`${diffOf({ a: '1\n' }, { a: '2\n' })}+3\n`, 'line 8: the hunk at line 5 is longer');
  });

  test('a combined diff is refused', () => {
    diffOf({ a: '1\n' }, { a: '2\n' });
    git('checkout', '-q', '-b', 'side', 'HEAD~');
    commit({ a: '3\n' });
    git('merge', 'main');
    expectRefusal(git('diff'), 'line 1: this is a combined diff');
  });

  test.each(['../a', 'src/../../a', '/srv/a', 'C:\\a', '"\\056\\056/a"'])(
    'the path %s is refused',
    (path) => {
      write({ a: '1\n', b: '2\n' });
      const text = run('diff', '-u', '--label', path, '--label', path, 'a', 'b');
      expectRefusal(text, /line 1: .* is not a path inside the repository/);
    },
  );
});
