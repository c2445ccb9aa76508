import { expect, it } from 'vitest';
import { nearest } from '../../src/text/nearest.ts';

it.each([
  ['modle', 'model'],
  ['EXCLUDES', 'exclude'],
  ['timeout', 'timeout_minutes'],
  ['exclude_paths', 'exclude'],
  ['banana', undefined],
  ['', undefined],
])('takes %j for %j', (word, expected) => {
  expect(nearest(word, ['model', 'include', 'exclude', 'timeout_minutes'])).toBe(expected);
});
