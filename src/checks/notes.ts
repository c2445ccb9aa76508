import { type ChangedFile, linesOf, touchedPaths } from '../change/changed-file.ts';
import { isTest } from '../change/path-kinds.ts';
import { sensitivePathTest } from '../change/sensitive-paths.ts';
import { languageOf } from '../context/languages/table.ts';
import type { Check, CheckInput } from './check.ts';

/** Blank lines, comments, imports and lone punctuation. */
const NOT_LOGIC = /^\s*($|\/\/|\/?\*|#(?!\[|define|if)|(import|from|use|using|package|namespace)\s|[\W_]+$)/;
/** Rust keeps its tests in the file that they test. */
const INLINE_TEST = /#\[(\w+::)?test\]|\bassert(_eq|_ne|_matches)?!/;
const NOT_PRODUCT = /(^|\/)(examples?|docs?|scripts|bench(es|marks?)?|fixtures)\/|\.(d|config|stories)\.\w+$/;

export const checkTests: Check = async (input) => {
  const changesTest = (file: ChangedFile): boolean =>
    isTest(file.path) ||
    (file.path.endsWith('.rs') && linesOf(file, 'added').some(({ text }) => INLINE_TEST.test(text)));
  const paths = allFiles(input).some(changesTest)
    ? []
    : input.files.filter(changesLogic).map(({ path }) => path);
  return { findings: [], note: { category: 'testing', title: 'Logic changed, and no test did', paths } };
};

export const checkSensitivePaths: Check = async (input) => {
  const paths = touchedPaths(allFiles(input)).filter(sensitivePathTest(input.settings));
  return { findings: [], note: { category: 'security', title: 'Security review required', paths } };
};

function allFiles({ files, leftOut }: CheckInput): ChangedFile[] {
  return [...files, ...leftOut.map(({ file }) => file)];
}

function changesLogic(file: ChangedFile): boolean {
  if (file.status === 'deleted' || !languageOf(file.path) || NOT_PRODUCT.test(file.path)) return false;
  const logicOf = (kind: 'added' | 'removed'): string =>
    linesOf(file, kind)
      .filter(({ text }) => !NOT_LOGIC.test(text))
      .map(({ text }) => text.replaceAll(/[\s,;]/g, ''))
      .join('');
  return logicOf('added') !== logicOf('removed');
}
