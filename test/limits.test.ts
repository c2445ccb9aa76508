import { expect, test } from 'vitest';
import { parseUnifiedDiff } from '../src/change/unified-diff.ts';
import { LIMITS } from '../src/limits.ts';
import { reviewLocally } from './support/local-review.ts';
import { githubToken } from './support/secrets.ts';

test('files past a limit are named, and those that fit are still read', async () => {
  const copies = Array.from({ length: LIMITS.files - 2 }, (_, index) => [`c/${index}.txt`, 'same\n']);
  const { report } = await reviewLocally({
    settings: { checks_only: 'true' },
    head: {
      'a-long.txt': 'x\n'.repeat(LIMITS.patchLines),
      'b-short.txt': 'x\n',
      ...Object.fromEntries(copies),
      'd-late.txt': 'y\n',
    },
  });
  expect(report.status).toBe('partial');
  expect(report.files.filter(({ path }) => !path.startsWith('c/'))).toMatchObject([
    { path: 'a-long.txt', state: 'missed', reason: 'too large to read' },
    { path: 'b-short.txt', state: 'checked' },
    { path: 'd-late.txt', state: 'missed', reason: 'past the limit of 3000 files' },
  ]);
});

test('a file with an overlong line is named and still scanned for secrets, and the rest is reviewed', async () => {
  const wide = `${'x '.repeat(LIMITS.lineCharacters)}\n${githubToken()}\n`;
  const { report } = await reviewLocally({ head: { 'a.txt': wide, 'b.txt': 'x\n' } });
  expect(report.files).toMatchObject([
    { state: 'missed', reason: 'a changed line is too long to read' },
    { state: 'reviewed' },
  ]);
  expect(report.findings).toMatchObject([{ source: 'secrets', file: 'a.txt' }]);
});

test('a diff of too many lines is refused', () => {
  expect(() => parseUnifiedDiff('+x\n'.repeat(LIMITS.patchLines + 1), 'a.diff')).toThrow(
    /a\.diff.*limit of 200000 lines/,
  );
});
