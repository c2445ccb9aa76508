import { expect, test } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { readPlan } from '../../src/plan/read-plan.ts';
import { emptyPlan } from '../../src/tasks/review/empty.ts';

const NOTICE = `"\\${'['.repeat(40)}`;
const PLAN = emptyPlan('skipped', NOTICE);
const JSON_PLAN = JSON.stringify(PLAN);

test.each([
  ['UTF-8', Buffer.from(JSON_PLAN)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${JSON_PLAN}`)],
  ['UTF-16', Buffer.from(`\uFEFF${JSON_PLAN}`, 'utf16le')],
])('reads %s, brackets in strings included, and leaves writes and the decision behind', (_, bytes) => {
  const plan = readPlan(bytes, 'plan.json');
  expect(plan.report.notices).toEqual([NOTICE]);
  expect(plan).not.toHaveProperty('writes');
  expect(plan.report).not.toHaveProperty('decision');
});

test.each([
  ['is empty', ' \n'],
  ['is not valid JSON', JSON_PLAN.slice(0, -9)],
  ['is not a JSON object', 'null'],
  ['has version 2, and this release reads version 1', '{"version":2}'],
  ['is damaged: `version`', '{}'],
  ['is damaged: `report.status`', JSON_PLAN.replace('skipped', 'approved')],
  ['is nested more than 16 levels deep', '['.repeat(100_000)],
  ['holds more than 1000000 values', `[${'0,'.repeat(1_000_001)}0]`],
])('refuses a plan that %s', (fault, text) => {
  const read = () => readPlan(Buffer.from(text), 'plan.json');
  expect(read).toThrow(InputError);
  expect(read).toThrow(`The plan plan.json ${fault}`);
});
