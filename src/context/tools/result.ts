import type { Match } from '../../repo/search.ts';
import { truncate } from '../../text/words.ts';
import { showPath } from '../describe-file.ts';
import { listRow, unchangedRow } from '../listing.ts';

const RESULT_LENGTH = 12_000;
const ROW_LENGTH = 2000;

/** The rows that fit one result. If some do not, `advise` gets the index of the first and says what to do. */
export function capRows(rows: readonly string[], advise: (next: number) => string): string {
  const shown: string[] = [];
  let room = RESULT_LENGTH;
  for (const whole of rows) {
    const row = truncate(whole, ROW_LENGTH);
    room -= row.length + 1;
    if (room < 0) return [...shown, `[Cut here. ${advise(shown.length)}]`].join('\n');
    shown.push(row);
  }
  return shown.join('\n');
}

/** Numbered lines, under the name of each file. */
export function listMatches(matches: readonly Match[]): string[] {
  return matches.flatMap(({ path, line, text }, index) => [
    ...(matches[index - 1]?.path === path ? [] : [showPath(path)]),
    listRow(unchangedRow(text, line)),
  ]);
}
