import { isTest } from '../../change/path-kinds.ts';
import type { Located } from '../modules/exports.ts';
import type { Outline, Reference } from '../outline.ts';

// Without types, the class of a member is a guess, and a wrong definition misleads more than a missing one.

const SURE_QUALIFIER = /^(\$?this|self|cls|static|super|[A-Z]\w*)$/;
const MOCK = /(^|[/_.-])mocks?[/_.-]/;

/** Long and of several words, so that a second thing of the same name is unlikely. */
export function isDistinctive(name: string): boolean {
  return /^(?=.{10})\w*?[a-z\d](_[a-z]|[A-Z])/.test(name);
}

/** Not `error.message` or `list().map()`, which would cost a search and find a namesake. */
export function isWorthFollowing({ name, qualifier, isCall }: Reference, { imports }: Outline): boolean {
  if (qualifier === undefined || SURE_QUALIFIER.test(qualifier) || isDistinctive(name)) return true;
  if (qualifier === '') return false;
  return isCall || imports.some(({ names }) => names.some(({ local }) => local === qualifier));
}

/** Of the definitions with the right name, those that the reference is likely to mean. */
export function keepPlausible(from: string, reference: Reference, meanings: readonly Located[]): Located[] {
  const { name, qualifier, isCall } = reference;
  const real = meanings.filter(({ path }) => !MOCK.test(path) && (isTest(from) || !isTest(path)));
  const sure = real.filter(({ path, definition: { owner, kind } }) => {
    if (owner === undefined || kind === 'class') return true;
    // A bare name that another file has as a field is more often a local variable here.
    if (qualifier === undefined) return isCall || path === from;
    return SURE_QUALIFIER.test(qualifier) || isNamedAfter(qualifier, owner);
  });
  return sure.length === 0 && isDistinctive(name) ? real : sure;
}

/** As `users` is after `UserService`, and the Go receiver `c` after `Client`. */
function isNamedAfter(variable: string, type: string): boolean {
  const stem = variable.replaceAll(/[_$#@]|(?<=\w{3})s$/g, '').toLowerCase();
  const full = type.toLowerCase();
  if (stem.length > 2) return full.includes(stem) || stem.includes(full);
  return stem !== '' && full.startsWith(stem.charAt(0));
}
