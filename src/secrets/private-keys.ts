import { type Secret, secretAt } from './secret.ts';

const PRIVATE_KEY = 'private key';

const BEGIN = /-{4,5} ?BEGIN (?:[A-Z\d]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)? ?-{4,5}/g;

/** What can lie between two rows of a key: a listing's gutter, a header, or the syntax of a string or comment. */
const GAP = new RegExp(
  [
    String.raw`\n\d{1,9} [-+ ] `,
    String.raw`\n[^\s:]{1,200}:\d{1,9}:`,
    String.raw`(?:Proc-Type|DEK-Info|Version|Comment): [^\n\\]{0,200}`,
    String.raw`\\{1,4}[nr]|&#(?:1[03]|x[AaDd]);`,
    String.raw`\/\/|b["']|-(?!---)`,
    String.raw`[\s"'\x60+,.#*>\\⋯]`,
  ].join('|'),
  'y',
);
const ROW = /[A-Za-z\d+/=]+/y;
const END = /----|…|$/y;
const SHORTEST_FIRST_ROW = 20;
const SHORTEST_FULL_ROW = 40;

/** A key's value is its body, and needs no closing line. */
export function findPrivateKeys(text: string): Secret[] {
  const keys: Secret[] = [];
  let reached = 0;
  for (const begin of text.matchAll(BEGIN)) {
    if (begin.index < reached) continue;
    const from = begin.index + begin[0].length;
    const rows = readRows(text, from);
    const start = skipGap(text, from);
    reached = rows.at(-1)?.end ?? start;
    if (rows[0] && isKeyMaterial(rows[0].value))
      keys.push(secretAt(PRIVATE_KEY, text.slice(start, reached), start, begin.index));
  }
  return keys;
}

/** The parts of a secret that stay the same however it is indented, quoted or listed. */
export function partsOf({ kind, value }: Secret): string[] {
  return kind === PRIVATE_KEY ? readRows(value, 0).map((row) => row.value) : [value];
}

function readRows(text: string, from: number): Secret[] {
  const rows: Secret[] = [];
  let lastSure = 0;
  let at = skipGap(text, from);
  // Short rows belong to the key only if it goes on or ends after them. PGP has two: the last, and a checksum.
  while (rows.length - lastSure <= 2) {
    if (matchAt(END, text, at) !== undefined) return rows;
    const row = matchAt(ROW, text, at);
    if (row === undefined) break;
    rows.push(secretAt(PRIVATE_KEY, row, at));
    if (row.length >= (rows.length === 1 ? SHORTEST_FIRST_ROW : SHORTEST_FULL_ROW)) lastSure = rows.length;
    at += row.length;
    at = skipGap(text, at);
  }
  return rows.slice(0, lastSure);
}

function skipGap(text: string, from: number): number {
  let at = from;
  for (let gap = matchAt(GAP, text, at); gap; gap = matchAt(GAP, text, at)) at += gap.length;
  return at;
}

function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at;
  return sticky.exec(text)?.[0];
}

function isKeyMaterial(row: string): boolean {
  return (
    row.length >= SHORTEST_FIRST_ROW &&
    (row.length >= SHORTEST_FULL_ROW || /^M[A-I]|\d/.test(row)) &&
    new Set(row).size >= 10 &&
    !/example|placeholder|privatekey|x{6}/i.test(row)
  );
}
