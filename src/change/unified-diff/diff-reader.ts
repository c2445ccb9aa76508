import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';

const ESCAPE = '\x1b';
const COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]*m`, 'g');
const COLOURED_HEADER = new RegExp(`(?:^|\\n)${ESCAPE}\\[[\\d;]*m(?:diff |--- |@@ )`);

/** A place in the lines of a diff, which its errors name. */
export class DiffReader {
  readonly lines: readonly string[];
  readonly #name: string;
  #index = 0;

  constructor(text: string, name: string) {
    // In a diff without colour, an escape sequence is part of the code.
    const plain = COLOURED_HEADER.test(text) ? text.replace(COLOUR, '') : text;
    this.lines = plain.replace(/\n$/, '').split('\n', LIMITS.patchLines + 1);
    this.#name = name;
    if (this.lines.length > LIMITS.patchLines) {
      const problem = `the diff is over the limit of ${LIMITS.patchLines} lines. Make a diff of fewer files.`;
      throw this.error(problem, this.lines.length);
    }
  }

  get isAtEnd(): boolean {
    return this.#index >= this.lines.length;
  }

  get lineNumber(): number {
    return this.#index + 1;
  }

  peek(ahead = 0): string {
    return this.lines[this.#index + ahead] ?? '';
  }

  take(): string {
    return this.lines[this.#index++] ?? '';
  }

  error(problem: string, lineNumber = this.lineNumber): InputError {
    return new InputError(`${this.#name}, line ${lineNumber}: ${problem}`);
  }
}
