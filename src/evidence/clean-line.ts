import { stripVTControlCharacters } from 'node:util';

/** The job and step that `gh run view --log` puts first, then the runner's timestamp. */
const PREFIX = /^\ufeff?(?:[^\t]{1,100}\t[^\t]{1,100}\t\ufeff?)?\[?\d{4}-\d\d-\d\d[T ][\d:.,]+Z?\]? ?/;

/** A line of a log as it showed on a terminal: a progress bar's last state, with no timestamp or colour. */
export function cleanLine(line: string): string {
  const text = line.replace(PREFIX, '').trimEnd();
  // Some tools write the escape character as `^[`.
  const last = text.slice(text.lastIndexOf('\r') + 1).replaceAll(/\^\[\[[\d;]*m/g, '');
  return last.includes('\u001b') ? stripVTControlCharacters(last) : last;
}
