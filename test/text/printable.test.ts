import { expect, test } from 'vitest';
import { printable } from '../../src/text/printable.ts';

test.each([
  ['an escape sequence', '\x1b[2Jgone', '\\x1b[2Jgone'],
  ['a carriage return', 'a\rb', 'a\\x0db'],
  ['NUL, DEL and C1', '\0\x7f\x9b', '\\x00\\x7f\\x9b'],
  ['bidi controls', 'a\u202eb\u2066\u061c', 'a\\u202eb\\u2066\\u061c'],
  ['Unicode line separators', '\u2028\u2029', '\\u2028\\u2029'],
])('shows %s as visible text', (_, text, shown) => {
  expect(printable(text)).toBe(shown);
});

test('keeps new lines, tabs, other scripts and joined emoji', () => {
  const text = 'a\n\tb é 日本語 שלום 👩‍💻';
  expect(printable(text)).toBe(text);
});
