import { type Dependency, declare } from '../dependency.ts';

const NAMED = /^([a-z\d][\w.-]*)\s*(?:\[[^\]]*\]\s*)?(?:@\s*(\S+).*|\(?([<>=!~][^;)]*)\)?\s*(?:;.*)?|;.*|)$/i;
const REMOTE = /^(?!(?:git\+)?file:)[a-z][a-z+]*:\/\/|^git\+/i;

/** Reads one PEP 508 requirement, or the bare URL that pip also takes. */
export function readRequirement(written: string): Dependency[] {
  const requirement = written.trim();
  if (REMOTE.test(requirement)) {
    const name =
      /[#&]egg=([\w.-]+)/.exec(requirement) ??
      /\/([\w.-]+?)(?:-\d[^/]*|\.git)?(?:[@#][^/]*)?$/.exec(requirement);
    return [declarePackage(name?.[1] ?? requirement, 'remote', requirement)];
  }
  const [, name, url, range] = NAMED.exec(requirement) ?? [];
  if (!name || /\.(whl|zip|tar\.gz)$/.test(name)) return [];
  if (url) return [declarePackage(name, REMOTE.test(url) ? 'remote' : 'local', url)];
  return [declarePackage(name, 'registry', range?.replace(/^==\s*(?=\d)/, ''))];
}

export function declarePackage(name: string, origin: Dependency['origin'], spec: unknown): Dependency {
  return declare(name, origin, spec, { key: name.toLowerCase().replaceAll(/[-_.]+/g, '-') });
}
