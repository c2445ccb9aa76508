import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MASK, Redactor } from '../../src/secrets/redactor.ts';
import { githubToken, noise, pemLines } from '../support/secrets.ts';

function knowing(...values) {
  const redactor = new Redactor();
  for (const value of values) redactor.add(value);
  return redactor;
}

it('masks a secret that it has seen, also where nothing gives it away', async () => {
  const redactor = new Redactor();
  expect(await redactor.scrub(`mysql://app:${noise(12)}@db/x`)).toBe(`mysql://app:${MASK}@db/x`);
  expect(redactor.mask(`It is ${noise(12)}.`)).toBe(`It is ${MASK}.`);
});

it('masks our own credential in its encodings', () => {
  const value = `${noise(20)}/"+é`;
  const redactor = knowing(value);
  const base64 = (text) => Buffer.from(text).toString('base64');
  for (const form of [encodeURIComponent(value), base64(value), JSON.stringify(value).slice(1, -1)])
    expect(redactor.mask(form)).toBe(MASK);
  for (const user of ['a:', 'ab:', 'abc:']) expect(redactor.mask(base64(user + value))).toContain(MASK);
});

it.each([
  ['a file with CRLF', (lines) => lines.join('\r\n')],
  ['a listing', (lines) => lines.map((line, index) => `${index + 8} +   ${line}`).join('\n')],
  ['a patch', (lines) => lines.map((line) => `+${line}`).join('\n')],
  ['JSON', (lines) => JSON.stringify(lines.join('\n'))],
  ['joined strings', (lines) => lines.map((line) => `"${line}\\n" +`).join('\n')],
  ['an encrypted file', (lines) => lines.toSpliced(1, 0, 'Proc-Type: 4,ENCRYPTED', '').join('\n')],
  ['a text that is cut off', (lines) => lines.slice(0, 4).join('\n')],
])('masks a private key row by row in %s', async (_, layOut) => {
  const lines = pemLines();
  const masked = lines.map((line) => (line.startsWith('-') ? line : MASK));
  expect(await new Redactor().scrub(layOut(lines))).toBe(layOut(masked));
});

it('masks a secret that was cut short, but not a text that only begins like one', () => {
  const token = githubToken();
  const redactor = knowing(token, `https://hooks.example.com/services/${noise(24)}`);
  expect(redactor.mask(`"${token.slice(0, 20)}…`)).toBe(`"${MASK}…`);
  const harmless = `${token.slice(0, 8)}… https://hooks.example.com https://hooks.example.com/services/`;
  expect(redactor.mask(harmless)).toBe(harmless);
});

it('leaves ordinary words alone when one is given as a key', () => {
  const text = 'a critical test of ollama, EMPTY';
  expect(knowing('', 'a', 'test', 'critical', 'ollama', 'EMPTY').mask(text)).toBe(text);
});

it('masks every string of plain data, in a copy', () => {
  const token = githubToken();
  const data = { list: [{ code: `x ${token}`, line: 3 }], fix: null };
  expect(knowing(token).maskDeep(data)).toEqual({ list: [{ code: `x ${MASK}`, line: 3 }], fix: null });
  expect(data.list[0].code).toContain(token);
});

it('leaves no value, keeps the lines, and changes nothing the second time', () => {
  const values = [noise(30), noise(18), `${noise(10)}-other`, 'masked secret]'];
  const redactor = knowing(...values);
  const pieces = fc.array(fc.constantFrom(...values, noise(17), MASK, '\n', ' ', '…', 'a'));
  fc.assert(
    fc.property(pieces, (parts) => {
      const masked = redactor.mask(parts.join(''));
      expect(values.filter((value) => masked.replaceAll(MASK, '|').includes(value))).toEqual([]);
      expect(masked.split('\n')).toHaveLength(parts.join('').split('\n').length);
      expect(redactor.mask(masked)).toBe(masked);
    }),
    { seed: 1, numRuns: 300 },
  );
});
