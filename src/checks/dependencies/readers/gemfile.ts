import { type Dependency, declare, type ManifestReader } from '../dependency.ts';

type Source = Pick<Dependency, 'origin' | 'spec'>;

const COMMENT = /("[^"\n]*"|'[^'\n]*')|#.*|^=begin[\s\S]*?^=end/gm;
const GEM = /(?:^|[{;])\s*gem[\s(]+["']([\w.-]+)["'](.*)/;
const SOURCE_OPTION = /\b(git|github|gitlab|bitbucket|gist|path)["']?(?::|\s*=>)\s*(?:["']([^"']*))?/;
const SOURCE_BLOCK = /^(\s*)(git|github|path)[\s(]+["']([^"']*).*\bdo\s*$/;
const RANGE = /(?<=[,[]\s*["'])[~<>=!\s]*\d[^"']*/g;

export const reader: ManifestReader = { read, readExcerpt: (lines) => read(lines.join('\n')) };

/** A Gemfile is a program. This reads the `gem` calls whose names are written out. */
function read(text: string): Dependency[] {
  const statements = text
    .replaceAll(COMMENT, '$1')
    .replaceAll(/([,(\\])[ \t]*\n/g, '$1 ')
    .split('\n');
  let block: (Source & { end: string }) | undefined;
  return statements.flatMap((statement) => {
    const [, indent, blockKind, blockAddress] = SOURCE_BLOCK.exec(statement) ?? [];
    if (blockKind) block = { ...toSource(blockKind, blockAddress), end: `${indent}end` };
    else if (statement.trimEnd() === block?.end) block = undefined;

    const [, name, rest = ''] = GEM.exec(statement) ?? [];
    if (!name) return [];
    const [, kind, address] = SOURCE_OPTION.exec(rest) ?? [];
    const source = kind ? toSource(kind, address) : block;
    return [declare(name, source?.origin ?? 'registry', source?.spec ?? rest.match(RANGE)?.join(', '))];
  });
}

function toSource(kind: string, address = kind): Source {
  return { origin: kind === 'path' ? 'local' : 'remote', spec: address };
}
