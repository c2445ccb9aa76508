import type { Log } from '../log.ts';

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

const NUL = 0x00;
const LINE_FEED = 0x0a;
const CTRL_Z = 0x1a;
const ESCAPE = 0x1b;
const STRAY_NULS = 2;
const LAST_CODE_POINT = 0x10ffff;

// UTF-32LE comes first because its mark starts with that of UTF-16LE.
const WIDE_MARKS: [WideEncoding, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

// Bytes 0x80 to 0x9F, the only ones that differ from Latin-1. Node 20's TextDecoder gets them wrong.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Decodes a file as an editor or a shell may have saved it. `guessed` means that it was not Unicode. */
export function decodeSaved(bytes: Uint8Array): { text: string; guessed: boolean } {
  const wide = findMarkedEncoding(bytes) ?? sniffWideEncoding(bytes);
  const { text, lossy } = wide ? { text: decodeWide(bytes, wide), lossy: false } : decodeNarrow(bytes);
  return { text: dropPadding(text.replace(/^\uFEFF+/, '')).replace(/\r\n?/g, '\n'), guessed: lossy };
}

export function readSaved(bytes: Uint8Array, name: string, log: Log): string {
  const { text, guessed } = decodeSaved(bytes);
  if (guessed) {
    log.warn(
      `${name} is not UTF-8. It was read as Windows-1252, so some letters may be wrong. Save it as UTF-8.`,
    );
  }
  return text;
}

/** Decodes code or a patch, keeping its line ends. `lossy` means that the text must not be written back. */
export function decodeSource(bytes: Uint8Array): { text: string; lossy: boolean } {
  const wide = findMarkedEncoding(bytes);
  return wide ? { text: decodeWide(bytes, wide), lossy: true } : decodeNarrow(bytes);
}

/** More lenient than git, for which one NUL is enough: that would hide a source file from review. */
export function isBinary(bytes: Uint8Array): boolean {
  if (findMarkedEncoding(bytes) || !bytes.includes(NUL)) return false;
  const allowance = bytes.length / 100;
  return (
    count(bytes, (byte) => byte === NUL) > STRAY_NULS + allowance || count(bytes, isForeignToText) > allowance
  );
}

function isForeignToText(byte: number): boolean {
  const isWhitespace = byte >= 0x09 && byte <= 0x0d;
  return byte > NUL && byte < 0x20 && !isWhitespace && byte !== ESCAPE;
}

function findMarkedEncoding(bytes: Uint8Array): WideEncoding | undefined {
  return WIDE_MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
}

/** Spaces, line ends and ASCII give unmarked UTF-16 and UTF-32 away: their other bytes are zero. */
function sniffWideEncoding(bytes: Uint8Array): WideEncoding | undefined {
  const content = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== NUL && byte !== CTRL_Z) + 1);
  const zerosAt = (offset: number): number => count(content, (byte, at) => byte === NUL && at % 4 === offset);
  if (!content.includes(NUL)) return undefined;

  const [first, second, third, fourth] = [zerosAt(0), zerosAt(1), zerosAt(2), zerosAt(3)];
  const zeros = first + second + third + fourth;
  if (zeros <= STRAY_NULS && zeros < content.length / 4) return undefined;

  const units = Math.floor(content.length / 4);
  if (fourth >= units && third > units / 2) return 'utf-32le';
  if (first >= units && second > units / 2) return 'utf-32be';
  return second + fourth >= first + third ? 'utf-16le' : 'utf-16be';
}

function decodeWide(bytes: Uint8Array, encoding: WideEncoding): string {
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    return new TextDecoder(encoding).decode(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters = Array.from({ length: Math.floor(bytes.length / 4) }, (_, unit) => {
    const codePoint = view.getUint32(unit * 4, encoding === 'utf-32le');
    return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : '\uFFFD';
  });
  return characters
    .join('')
    .replace(/^\uFEFF/, '')
    .toWellFormed();
}

/** Falls back line by line, because one patch can hold files in several encodings. */
function decodeNarrow(bytes: Uint8Array): { text: string; lossy: boolean } {
  const content = startsWith(bytes, [0xef, 0xbb, 0xbf]) ? bytes.subarray(3) : bytes;
  const text = tryUtf8(content);
  if (text !== undefined) return { text, lossy: false };
  const lines = Array.from(splitLines(content), (line) => tryUtf8(line) ?? decodeWindows1252(line));
  return { text: lines.join(''), lossy: true };
}

function tryUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes);
  // A fatal decoder would throw once for each line of a legacy file, which is slow.
  const isValid = !text.includes('\uFFFD') || Buffer.from(text).equals(bytes);
  return isValid ? text : undefined;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

function* splitLines(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    yield bytes.subarray(start, end);
    start = end;
  }
}

function dropPadding(text: string): string {
  let end = text.length;
  while ([NUL, CTRL_Z].includes(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

function startsWith(bytes: Uint8Array, prefix: number[]): boolean {
  return prefix.every((byte, at) => bytes[at] === byte);
}

function count(bytes: Uint8Array, matches: (byte: number, at: number) => boolean): number {
  return bytes.reduce((total, byte, at) => total + Number(matches(byte, at)), 0);
}
