import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeSaved, decodeSource, isBinary } from '../../src/text/decode.ts';

describe('decodeSaved', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
    'reads %s with any marks and padding',
    (encoding) => {
      for (const text of [
        'a: é 😀\nb: 1\n',
        '# Правила команды\n\nНе надо.\n',
        '# 规则\n\n- 不要使用全局变量。\n',
      ]) {
        for (const saved of [
          text,
          `\uFEFF${text}`,
          `\uFEFF\uFEFF${text}`,
          `${text}\x1a`,
          `${text}\0\0\0\0\0`,
        ]) {
          expect(decodeSaved(iconv.encode(saved, encoding))).toEqual({ text, guessed: false });
        }
      }
    },
  );

  it('reads every letter of Windows-1252 and admits the guess', () => {
    const unassigned = [0x81, 0x8d, 0x8f, 0x90, 0x9d];
    const bytes = Buffer.from(
      Array.from({ length: 128 }, (_, at) => at + 128).filter((byte) => !unassigned.includes(byte)),
    );
    expect(decodeSaved(bytes)).toEqual({ text: iconv.decode(bytes, 'windows-1252'), guessed: true });
  });

  it.each([
    ['a\r\nb\rc\n', 'a\nb\nc\n'],
    ['', ''],
    ['one \0 stray byte', 'one \0 stray byte'],
    ['\uFFFD', '\uFFFD'],
  ])('reads %j as %j', (saved, text) => {
    expect(decodeSaved(Buffer.from(saved))).toEqual({ text, guessed: false });
  });
});

describe('decodeSource', () => {
  it('drops only the leading mark and keeps line ends', () => {
    expect(decodeSource(Buffer.from('\uFEFFa\r\n\uFEFFb\r'))).toEqual({
      text: 'a\r\n\uFEFFb\r',
      lossy: false,
    });
  });

  it('reads UTF-16 by its mark', () => {
    expect(decodeSource(Buffer.from('\uFEFFé\r\n', 'utf16le'))).toEqual({ text: 'é\r\n', lossy: true });
  });

  it('keeps the UTF-8 lines of a patch that also has legacy ones', () => {
    const patch = Buffer.concat([iconv.encode('-café €\n', 'windows-1252'), Buffer.from('+café €')]);
    expect(decodeSource(patch)).toEqual({ text: '-café €\n+café €', lossy: true });
  });
});

it.each([
  ['an empty file', Buffer.alloc(0), false],
  ['code with stray NULs', Buffer.from('run(); // \0\0\n'), false],
  ['legacy text with a stray NUL', Buffer.from('// é\0\n', 'latin1'), false],
  ['marked UTF-16', Buffer.from('\uFEFFrun();', 'utf16le'), false],
  ['an archive', gzipSync('run();'), true],
  ['the start of a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), true],
  ['zeros', Buffer.alloc(64), true],
])('tells whether %s is binary', (_, bytes, expected) => {
  expect(isBinary(bytes)).toBe(expected);
});
