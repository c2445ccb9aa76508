import type { Redactor } from '../secrets/redactor.ts';
import { readLogLines } from './log-lines.ts';

interface Line {
  number: number;
  text: string;
}

/** Says what broke, in the words that compilers, test runners and package managers use. */
const CAUSE =
  /##\[error\]|\b(?:error|ERROR|Error|ERR!|fatal|FATAL|panic)(?:\[\w+\]| [A-Z]+\d+)?[:\]!]|\bFAIL(?:ED|URE)?\b|\w(?:Exception|Error)(?::|$)|^Traceback|panicked at|^\s*(?:not ok|[✗✕×●]|E {3})|^\w+: \(\d+\)|No space left|Segmentation fault|\bKilled\b/;
const HINT =
  /\b(?:fail(?:ed|ure|ing)?|error|timed? ?out|refused|denied|cannot|could not|unable to|not found|vulnerabilit\w+)\b/i;
const STEP_END = /Process completed with exit code|marked build as failure|ERROR: Job failed/;

const AROUND = { before: 3, after: 8, beforeEnd: 25 };
const KEPT_AT_EACH_END = 150;
const LONGEST_SHOWN = 500;

/** The first and the last lines of one rank. Errors that only repeat the cause lie between them. */
class Ends {
  readonly #first: Line[] = [];
  readonly #last: Line[] = [];
  readonly #keys = new Set<string>();

  add(line: Line): boolean {
    // Lines that end alike, numbers apart, are one error met again.
    const key = keyOf(line);
    if (this.#keys.has(key)) return false;
    this.#keys.add(key);
    // A slice of a chunk would keep the whole chunk in memory.
    (this.#first.length < KEPT_AT_EACH_END ? this.#first : this.#last).push({
      ...line,
      text: structuredClone(line.text),
    });
    const dropped = this.#last.length > KEPT_AT_EACH_END && this.#last.shift();
    if (dropped) this.#keys.delete(keyOf(dropped));
    return true;
  }

  /** From both ends inward. */
  get lines(): Line[] {
    const all = [...this.#first, ...this.#last];
    return all.flatMap((line, index) => [line, ...all.slice(-1 - index, all.length - index)]);
  }
}

function keyOf({ text }: Line): string {
  return text.replaceAll(/\d+/g, '0').slice(-120);
}

/** The lines around the cause of a failure, without timestamps, colours, repeats or secrets, in at most `bytes`. */
export async function excerptLog(
  chunks: AsyncIterable<Uint8Array>,
  bytes: number,
  redactor: Redactor,
): Promise<string> {
  const [ending, causes, around, hints] = [new Ends(), new Ends(), new Ends(), new Ends()];
  const recent: Line[] = [];
  let number = 0;
  let toFollow = 0;
  let hasEnded = false;
  for await (const lines of readLogLines(chunks)) {
    for (const text of lines) {
      if (/^##\[(end)?group\]/.test(text) && !text.startsWith('##[group]Run ')) continue;
      const line = { number: ++number, text };
      if (STEP_END.test(text)) {
        for (const earlier of [...recent, line]) ending.add(earlier);
        hasEnded = true;
        toFollow = 0;
      } else if (CAUSE.test(text)) {
        if (causes.add(line)) {
          for (const earlier of recent.slice(-AROUND.before)) around.add(earlier);
          toFollow = AROUND.after;
        }
      } else if (toFollow-- > 0) around.add(line);
      else if (HINT.test(text)) hints.add(line);
      if (recent.push(line) > AROUND.beforeEnd) recent.shift();
    }
  }
  if (!hasEnded) for (const line of recent) ending.add(line);

  const ranked = [
    ...causes.lines.slice(0, 20),
    ...ending.lines.slice(0, 2 * AROUND.beforeEnd),
    ...causes.lines,
    ...around.lines,
    ...hints.lines,
  ];
  await redactor.learn([...new Set(ranked)].map(({ text }) => text).join('\n'));
  return fit(ranked, bytes, redactor);
}

function fit(ranked: readonly Line[], bytes: number, redactor: Redactor): string {
  const chosen = new Map<string, Line>();
  let room = bytes;
  for (const line of ranked) {
    const whole = redactor.mask(line.text);
    // The end of a long line is as likely as its start to say what went wrong.
    const text =
      whole.length > LONGEST_SHOWN
        ? `${whole.slice(0, LONGEST_SHOWN / 2)} … ${whole.slice(-LONGEST_SHOWN / 2)}`.toWellFormed()
        : whole;
    const size = Buffer.byteLength(`${text}\n⋯\n`);
    if (chosen.has(keyOf(line)) || size > room) continue;
    chosen.set(keyOf(line), { number: line.number, text });
    room -= size;
  }
  return [...chosen.values()]
    .sort((a, b) => a.number - b.number)
    .map(({ number, text }, index, all) =>
      index > 0 && all[index - 1]?.number !== number - 1 ? `⋯\n${text}` : text,
    )
    .join('\n');
}

/** The first line of an excerpt that says what broke. */
export function firstCause(excerpt: string): string {
  const lines = excerpt
    .split('\n')
    .filter((line) => !STEP_END.test(line) && !/\b(DEBUG|INFO|WARN(ING)?)\b/.test(line));
  return (
    lines.find((line) => CAUSE.test(line)) ??
    lines.findLast((line) => HINT.test(line)) ??
    lines.at(-1) ??
    ''
  )
    .replace('##[error]', '')
    .trim();
}
