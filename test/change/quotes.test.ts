import { describe, expect, test } from 'vitest';
import { parseHunks } from '../../src/change/hunks.ts';
import { locateQuote } from '../../src/change/locate-quote.ts';
import { deriveFix } from '../../src/change/suggestion.ts';

const LINES = [
  ' def total(cart):',
  '-    check(cart)',
  '+    n = len(cart)',
  '+    log(n)',
  '+    mean = sum(cart) / n',
  '+    log(n)',
  '     return mean',
];

function viewOf({ end = '\n', lossy = false } = {}) {
  const side = (without) =>
    LINES.filter((line) => line[0] !== without)
      .map((line) => line.slice(1) + end)
      .join('');
  const hunks = parseHunks(`@@ -1,3 +1,6 @@\n${LINES.join(end)}${end}`);
  const file = { path: 'a.py', oldPath: 'a.py', status: 'modified', content: 'text', hunks, lossy };
  return { file, text: { old: side('+'), new: side('-') } };
}

describe('locating a quote', () => {
  test.each([
    ['with a wrong line number', 'n = len(cart)', 90, { side: 'new', line: 2, endLine: 2, ambiguous: false }],
    ['with other spacing', 'mean=sum( cart )/n', 1, { line: 4 }],
    ['over several lines', 'log(n)\nreturn mean', 1, { line: 5, endLine: 6 }],
    ['copied with its line numbers', '2 +     n = len(cart)\n3 +     log(n)', 2, { line: 2, endLine: 3 }],
    ['of removed code', 'check(cart)', 2, { side: 'old', line: 2 }],
    ['of unchanged code, given its old number', 'return mean', 3, { side: 'new', line: 6 }],
    ['that occurs twice, by its number', 'log(n)', 5, { line: 5, ambiguous: false }],
    ['that occurs twice, with no useful number', 'log(n)', 40, { line: 5, ambiguous: true }],
  ])('%s', (_, quote, hint, expected) => {
    for (const view of [viewOf(), viewOf({ end: '\r\n' }), { ...viewOf(), text: {} }])
      expect(locateQuote(view, quote, hint)).toMatchObject(expected);
  });

  test.each(['invented()', ' ', 'check(cart)\nn = len(cart)'])('finds nothing for %j', (quote) => {
    expect(locateQuote(viewOf(), quote, 2)).toBeUndefined();
  });
});

describe('deriving a fix', () => {
  const MEAN = 'mean = sum(cart) / n';
  const fix = (quote, suggestion, view = viewOf()) =>
    deriveFix(view, locateQuote(view, quote, 4), quote, suggestion);

  test.each([
    ['restores lost indentation', MEAN, 'mean = 0', '    mean = 0'],
    ['keeps given indentation', MEAN, '    mean = 0', '    mean = 0'],
    ['widens part of a line', 'sum(cart)', 'fsum(cart)', '    mean = fsum(cart) / n'],
    ['indents every line', MEAN, 'a = 1\nmean = a', '    a = 1\n    mean = a'],
    ['indents only the line that lost it', MEAN, 'a = 1\n    mean = a', '    a = 1\n    mean = a'],
    ['nests a new block', MEAN, `if n:\n    ${MEAN}`, `    if n:\n        ${MEAN}`],
    ['keeps a block that is nested already', MEAN, `if n:\n        ${MEAN}`, `    if n:\n        ${MEAN}`],
    ['deletes', MEAN, '', ''],
  ])('%s', (_, quote, suggestion, code) => {
    expect(fix(quote, suggestion)).toEqual({ code, applicable: true });
  });

  test.each([
    ['repeats the line above', MEAN, 'log(n)\nmean = 0'],
    ['repeats the line below', MEAN, 'mean = 0\nlog(n)'],
    ['repeats the rest of its line', 'sum(cart)', 'mean = fsum(cart) / n'],
    ['unbalances a bracket', MEAN, 'mean = sum(cart / n'],
    ['leaves code out', MEAN, 'mean = 0\n# ... as before'],
    ['has an indentation of its own', MEAN, '  mean = 0'],
    ['adds an unindented line to part of a line', '/ n', '/ max(n, 1)\nprint(mean)'],
    ['hides a character', MEAN, 'mean = \u202e0'],
    ['is for removed code', 'check(cart)', 'verify(cart)'],
    ['is for a CRLF file', MEAN, 'mean = 0', viewOf({ end: '\r\n' })],
    ['is for a file that is not UTF-8', MEAN, 'mean = 0', viewOf({ lossy: true })],
  ])('offers no click for one that %s', (_, ...args) => {
    expect(fix(...args).applicable).toBe(false);
  });

  test('drops one that changes nothing', () => {
    expect(fix(MEAN, `    ${MEAN}\n`)).toBeUndefined();
  });
});
