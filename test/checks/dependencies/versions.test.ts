import { expect, test } from 'vitest';
import { findBreakingStep } from '../../../src/checks/dependencies/versions.ts';

test.each([
  ['4.19.2', '5.1.0', 'major'],
  ['^9.0.0', '^10.0.0', 'major'],
  ['0.9', '1.0rc1', 'major'],
  ['^17', '^17 || ^18', 'major'],
  ['>=1,<2', '>=1,<3', 'major'],
  ['~> 6.1', '~> 7.0', 'major'],
  ['0.9.1', '0.10.0', 'minor'],
  ['^5.0.0', '^4.0.0', 'downgrade'],
  ['~> 7.0', '~> 6.1', 'downgrade'],
  ['>=2', '<2', 'downgrade'],
  ['1.2.3', '^1.9.0', undefined],
  ['0.0.1', '0.0.2', undefined],
  ['1.0rc1', '1.0', undefined],
  ['1.0.0-beta.2', '1.0.0-beta.30', undefined],
  ['v0.0.0-20230101000000-1a2b3c4d5e6f', 'v0.0.0-20240101000000-9a2b3c4d5e6f', undefined],
  ['^17 || ^18', '^18', undefined],
  ['>=2', '>=1', undefined],
  ['>=1', '>=1,<3', undefined],
  ['>=1', '>=1,!=2.0.1', undefined],
  ['0.x', '0.4.0', undefined],
  ['2024.8.30', '2025.1.31', undefined],
  ['latest', '^3.0.0', undefined],
])('%s to %s is %s', (from, to, step) => {
  expect(findBreakingStep(from, to)).toBe(step);
});
