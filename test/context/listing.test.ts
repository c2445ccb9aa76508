import { expect, test } from 'vitest';
import { parseHunks } from '../../src/change/hunks.ts';
import { listHunks, listLines } from '../../src/context/listing.ts';

const LINES = ['a', 'b', 'c', 'd', 'e'];
const range = (line, endLine) => ({ line, endLine });

test('marks what is left out at the start, in the middle and at the end', () => {
  expect(listLines(LINES, [range(4, 4), range(2, 2)])).toBe('⋯\n2   b\n⋯\n4   d\n⋯');
});

test('shows a line once, and no mark when all is shown', () => {
  expect(listLines(LINES, [range(1, 3), range(2, 99)])).toBe('1   a\n2   b\n3   c\n4   d\n5   e');
});

test('numbers a removed line in the old file and the others in the new', () => {
  const hunks = parseHunks('@@ -1,2 +1,1 @@\n-a\n b\n@@ -9,4 +8,4 @@\n-i\n+I\n j\n k\n l\n');
  expect(listHunks(hunks)).toBe('1 - a\n1   b\n⋯\n9 - i\n8 + I\n9   j\n10   k\n11   l\n⋯');
});

test('cuts a long unchanged line and never a changed one', () => {
  const long = 'x'.repeat(2000);
  const [unchanged, added] = listHunks(parseHunks(`@@ -1,1 +1,2 @@\n ${long}\n+${long}\n`)).split('\n');
  expect(unchanged).toMatch(/^1 {3}x{299}…$/);
  expect(added).toBe(`2 + ${long}`);
});
