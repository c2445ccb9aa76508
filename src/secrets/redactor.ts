import { findSecrets } from './find.ts';
import { PrefixTree } from './prefix-tree.ts';
import { partsOf } from './private-keys.ts';

export const MASK = '[masked secret]';

const SHORTEST_VALUE = 6;
/** What people set as the key of a server that needs none: `ollama`, `EMPTY`, `12345678`. */
const ORDINARY = /^(?:[A-Z]?[a-z]{1,14}|[A-Z]{1,15}|\d{1,9})$/;
const SHORTEST_CUT_VALUE = 16;
/** So much of a value is masked whatever follows it. */
const UNMISTAKABLE = 128;
const PUBLIC_PART_OF_URL = /^https?:\/\/[^@?]*\/(?:[^/?]{0,7})$|^https?:\/\/[^@/]*$/;

/** Remembers secrets, and masks them in whatever leaves the process. */
export class Redactor {
  readonly #known = new PrefixTree();

  /** One of our own credentials, which may also travel encoded. */
  add(value: string): void {
    const credential = value.trim();
    if (!isDistinctive(credential)) return;
    const forms = [encodeURIComponent(Buffer.from(credential).toString()), ...base64Forms(credential)];
    for (const form of [...credential.split(/[\r\n]+/), ...forms]) this.#remember(form.trim());
  }

  async learn(text: string): Promise<void> {
    for (const part of (await findSecrets(text)).flatMap(partsOf)) this.#remember(part);
  }

  /** Never adds or removes a line. */
  mask(text: string): string {
    if (this.#known.isEmpty) return text;
    return text
      .split(MASK)
      .map((piece, index, pieces) => this.#maskPiece(piece, index === pieces.length - 1))
      .join(MASK);
  }

  async scrub(text: string): Promise<string> {
    await this.learn(text);
    return this.mask(text);
  }

  /** A copy of plain data with every string masked. Keys stay, and so do instances of classes. */
  maskDeep<T>(value: T): T;
  maskDeep(value: unknown): unknown {
    if (typeof value === 'string') return this.mask(value);
    if (Array.isArray(value)) return value.map((item: unknown) => this.maskDeep(item));
    if (!isPlainObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.maskDeep(item)]));
  }

  #remember(value: string): void {
    if (!isDistinctive(value)) return;
    const escaped = JSON.stringify(value).slice(1, -1);
    for (const form of new Set([value, escaped, escaped.replaceAll('/', '\\/')])) this.#known.add(form);
  }

  #maskPiece(text: string, endsText: boolean): string {
    let masked = '';
    let copied = 0;
    for (let at = 0; at < text.length; ) {
      const { whole, begun } = this.#known.match(text, at);
      const length = isCutShort(text, at, begun, endsText) ? begun : whole;
      if (length > 0) {
        masked += text.slice(copied, at) + MASK;
        copied = at + length;
      }
      at += length || 1;
    }
    return masked + text.slice(copied);
  }
}

/** Tells a truncated secret from other text that happens to begin the same way. */
function isCutShort(text: string, start: number, length: number, endsText: boolean): boolean {
  if (length < SHORTEST_CUT_VALUE) return false;
  if (length >= UNMISTAKABLE) return true;
  const next = text.charAt(start + length);
  const stops = next === '' ? endsText : /[\s…."'`\\]/.test(next);
  return stops && !PUBLIC_PART_OF_URL.test(text.slice(start, start + length));
}

function isDistinctive(value: string): boolean {
  return value.length >= SHORTEST_VALUE && !ORDINARY.test(value) && !value.startsWith('-----');
}

/** Inside a longer text, such as `user:token`, a value is encoded in one of three ways, by its offset. */
function base64Forms(value: string): string[] {
  const bytes = Buffer.from(value);
  const inner = [0, 1, 2].map((skipped) =>
    bytes.subarray(skipped, bytes.length - ((bytes.length - skipped) % 3)),
  );
  return [bytes, ...inner].flatMap((part) => [part.toString('base64'), part.toString('base64url')]);
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
