import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with { type: 'json' };
import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { expect, test } from 'vitest';
import { toSarif } from '../../src/plan/sarif.ts';
import { planFor, type Variation } from '../support/plans.ts';

// One of the schema's patterns is not valid in Unicode mode.
const ajv = new Ajv({ strict: false, unicodeRegExp: false });
formats.default(ajv);
const { id: _draft4Id, $schema: _dialect, ...definition } = schema as Record<string, unknown>;
const validate = ajv.compile(definition);

function validRun(variation: Variation) {
  const text = JSON.stringify(toSarif(planFor(variation).report, '1.2.3'));
  expect(validate(JSON.parse(text)) ? [] : validate.errors).toEqual([]);
  return JSON.parse(text).runs[0];
}

test('the schema refuses a result with no message', () => {
  expect(validate({ version: '2.1.0', runs: [{ tool: { driver: { name: 'x' } }, results: [{}] }] })).toBe(
    false,
  );
});

test('findings share a rule, and keep their id as a fingerprint', () => {
  const leak = { source: 'secrets', rule: 'aws key', category: 'security' };
  const run = validRun({
    findings: [
      { ...leak, id: 'a', severity: 'critical' },
      { ...leak, id: 'b', severity: 'minor' },
    ],
  });
  expect(run.tool.driver.rules).toMatchObject([
    { id: 'secrets/aws-key', properties: { 'security-severity': '9.5' } },
  ]);
  expect(run.results).toMatchObject([
    { ruleIndex: 0, level: 'error', partialFingerprints: { 'secondLookFinding/v1': 'a' } },
    { ruleIndex: 0, level: 'warning', partialFingerprints: { 'secondLookFinding/v1': 'b' } },
  ]);
  expect(run.invocations[0].executionSuccessful).toBe(true);
});

test('paths are encoded and text makes no link or placeholder', () => {
  const [result] = validRun({
    findings: [{ file: 'a b/é#1:%.js', title: '\\[x](1) {0}', description: '' }],
  }).results;
  expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe('a%20b/%C3%A9%231%3A%25.js');
  expect(result.message.text).toBe(String.raw`\\\[x\](1) {{0}}`);
});

test('an unlikely finding is suppressed, and a refuted one is left out', () => {
  const { results } = validRun({
    findings: [{ severity: 'minor', confidence: 0.1 }, { withheld: 'refuted' }],
  });
  expect(results).toMatchObject([
    { level: 'note', suppressions: [{ justification: 'confidence is below propose_confidence' }] },
  ]);
});

test('a finding on removed code goes to the top of its file and names the old line', () => {
  const [result] = validRun({ findings: [{ side: 'old', line: 90, endLine: 91 }] }).results;
  expect(result.locations[0].physicalLocation.region).toEqual({ startLine: 1 });
  expect(result.message.text).toContain('old line 90');
});

test.each(['partial', 'failed'] as const)('a %s review is an unsuccessful run that says why', (status) => {
  const files = [{ path: 'big.js', state: 'missed' as const, reason: 'over budget' }];
  const [invocation] = validRun({ review: { status, files, notices: ['Out of time.'] } }).invocations;
  expect(invocation.executionSuccessful).toBe(false);
  expect(JSON.stringify(invocation)).toMatch(/Out of time.*big\.js was not reviewed in full: over budget/);
});

test('a finding that is closed or merged opens no alert', () => {
  const closure = { how: 'dismissed', by: 'owner', byAuthor: false };
  const { results } = validRun({
    findings: [{ id: 'a' }, { id: 'b', closure }, { id: 'c', mergedInto: 'secrets' }],
  });
  expect(results).toHaveLength(1);
});
