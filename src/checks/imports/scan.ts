// Finds imports by their look, far faster than a parser. It finds too many; the parser has the last word.
import { type Language, languageOf } from '../../context/languages/table.ts';
import type { Import } from '../../context/outline.ts';

const QUOTED = String.raw`['"](?<specifier>[^'"\n]+)['"]`;
const CLAUSE = String.raw`(?:[\w\s{},*$]|//[^\n]*\n|/\*[^*]*\*/){0,4000}?`;

/** Only the languages in which files that import each other can fail to load or to compile. */
const STATEMENTS: Partial<Record<Language['modules'], RegExp[]>> = {
  node: [
    new RegExp(
      String.raw`(?:^|;)[ \t]*(?:import|export)\b(?! type[ {])(?:${CLAUSE}\bfrom)?\s*${QUOTED}`,
      'gm',
    ),
    new RegExp(String.raw`\brequire\(\s*${QUOTED}`, 'g'),
  ],
  python: [
    /^[ \t]*from[ \t]+(?<specifier>[\w.]+)[ \t]+import[ \t]*(?<names>\([^()]*\)|(?:\\\r?\n|.)*)/gm,
    /(?<specifier>\b\w[\w.]*)(?<=^[ \t]*import[ \t]+(?:[\w., \t]{0,200},[ \t]*)?\k<specifier>)/gm,
  ],
  go: [/^(?:import)?[ \t(]*(?:[\w.]+[ \t]+)?"(?<specifier>[^"\s]+)"[ \t)]*(?:\/\/.*)?$/gm],
  ruby: [new RegExp(String.raw`^[ \t]*require(?<relative>_relative)?[ \t(]*${QUOTED}`, 'gm')],
  c: [/^[ \t]*#[ \t]*include[ \t]*"?(?<specifier><[^>\n]+>|[^"\n]+)/gm],
};

export function canFormCycles(path: string): boolean {
  const family = languageOf(path)?.modules;
  const isOnlyTypes = /\.d\.[cm]?ts$|\.pyi$/.test(path);
  return family !== undefined && family in STATEMENTS && !isOnlyTypes;
}

export function scanImports(path: string, text: string): Import[] {
  const family = languageOf(path)?.modules;
  return ((family && STATEMENTS[family]) ?? []).flatMap((statement) => {
    let line = 1;
    let counted = 0;
    return [...text.matchAll(statement)].map(({ 0: whole, index, groups = {} }) => {
      const { specifier = '', relative, names = '' } = groups;
      line += countBreaks(text.slice(counted, index));
      counted = index;
      const listed = names.replace(/#.*|\bas\s+\w+/g, '').match(/\w+/g) ?? [];
      return {
        specifier: relative ? `./${specifier}` : specifier,
        line,
        endLine: line + countBreaks(whole),
        names: listed.map((name) => ({ imported: name, local: name })),
        isWildcard: false,
        isReexport: false,
        isTypeOnly: false,
        isDeferred: false,
      };
    });
  });
}

function countBreaks(text: string): number {
  return text.split('\n').length - 1;
}
