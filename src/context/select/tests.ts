import { posix } from 'node:path';
import { isTest } from '../../change/path-kinds.ts';
import type { LineRange } from '../listing.ts';
import { moduleName } from './contracts.ts';
import { type Edit, touchedDefinitions } from './edit.ts';
import { type Excerpt, lineAt, uniqueBy, widen } from './excerpt.ts';
import { familyOf, wordPattern } from './mentions.ts';
import type { Sources } from './sources.ts';
import { isCode } from './surroundings.ts';

const TEST_FOLDERS = ['test', 'tests', '__tests__', 'spec'];
const SOURCE_FOLDER = /^(src|lib|app|main)$/;
const TEST_AFFIX = /^test_|[._-](tests?|spec|unittest)$|(?<=[a-z\d])(Tests?|IT)$/;
const CASE_START =
  /^\s*(?:(?:it|test|testWidgets|specify|TEST\w*)\b[.( ]|(?:\w+ )*(?:def|func|fn|fun|void|function|Task) )/;
const MAX_FILES = 2;
const MAX_CASES = 2;
const MAX_CASE_LINES = 25;

/** That a file has tests, then the cases that mention what changed. */
export async function relatedTests(edit: Edit, sources: Sources): Promise<Excerpt[]> {
  const { path } = edit.file;
  if (!edit.outline || isTest(path) || !isCode(path)) return [];
  const touched = touchedDefinitions(edit);
  // Every case names the class, so its name does not pick out any.
  const patterns = touched
    .filter(({ name }) => !touched.some(({ owner }) => owner === name))
    .map(({ name }) => wordPattern(name));
  const excerpts = (await findTestFiles(path, sources)).map(async (test) => {
    const lines = (await sources.lines(test)) ?? [];
    const cases = lines.flatMap((text, index) => {
      const ranges = patterns.some((pattern) => pattern.test(text))
        ? caseAround(lines, index + 1)
        : undefined;
      return ranges ? [ranges] : [];
    });
    const shown = uniqueBy(cases, ([first]) => `${first?.line}`).slice(0, MAX_CASES);
    return [[], ...shown].map((ranges) => ({ path: test, why: 'tests', ranges }));
  });
  return (await Promise.all(excerpts)).flat();
}

async function findTestFiles(path: string, sources: Sources): Promise<string[]> {
  const names = [posix.parse(path).name, moduleName(path)];
  const found = testFoldersFor(path).map(async (folder) =>
    [...(await sources.head.tree.children(folder)).keys()]
      .filter((name) => names.includes(posix.parse(name).name.replace(TEST_AFFIX, '')))
      .map((name) => posix.join(folder, name))
      .filter(
        (test) => isTest(test) && familyOf(path).includes(posix.extname(test)) && sources.mayShow(test),
      ),
  );
  return (await Promise.all(found)).flat().slice(0, MAX_FILES);
}

/** Beside the file, or in a tree of tests that mirrors the sources from some folder above it. */
function testFoldersFor(path: string): string[] {
  const parts = path.split('/').slice(0, -1);
  const folders = [parts];
  for (let depth = parts.length; depth >= 0; depth--) {
    const [above, below] = [parts.slice(0, depth), parts.slice(depth)];
    for (const tests of TEST_FOLDERS) {
      folders.push([...above, tests, ...below], [...above, tests, ...below.slice(1)]);
      if (SOURCE_FOLDER.test(below[0] ?? ''))
        folders.push([...above, tests, 'unit', ...below.slice(1)], [...above, tests]);
    }
  }
  return [...new Set(folders.map((folder) => folder.join('/')))];
}

/** By indentation, since many frameworks write a case as a callback, which no outline lists. */
function caseAround(lines: readonly string[], line: number): LineRange[] | undefined {
  const indentOf = (text = ''): number =>
    /^\s*\{?$/.test(text) ? Number.POSITIVE_INFINITY : text.search(/\S/);
  const start = lines.slice(0, line).findLastIndex((text) => CASE_START.test(text));
  if (start < 0) return undefined;
  const indent = indentOf(lines[start]);
  const after = lines.findIndex((text, index) => index > start && indentOf(text) <= indent);
  const isCloser = /^\s*([})]|end\b)/.test(lines[after] ?? '');
  const whole = { line: start + 1, endLine: after < 0 ? lines.length : after + Number(isCloser) };
  if (line > whole.endLine) return undefined;
  return whole.endLine - start <= MAX_CASE_LINES
    ? [whole]
    : [lineAt(whole.line), widen(lineAt(line), 5, whole)];
}
