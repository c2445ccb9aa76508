import { parse } from 'yaml';
import { fieldsOf, parseManifest } from '../../../context/modules/manifest.ts';
import { type Dependency, declare, type ManifestReader } from '../dependency.ts';
import { looksLikeRange } from '../versions.ts';

/** Keys of other sections whose values look like versions. */
const NOT_PACKAGES = /^(?:sdk|flutter|ref|.*version)$/;

export const reader: ManifestReader = {
  // Every scalar stays text, so that `0.10` is not read as 0.1.
  read: (text) => readDocument(parse(text, { schema: 'failsafe', logLevel: 'error' })),

  readExcerpt(lines) {
    const firstSection = lines.findIndex((line) => /^[a-z]/.test(line));
    const above = firstSection < 0 ? lines : lines.slice(0, firstSection);
    const firstEntry = above.findIndex((line) => /^ {2}\w/.test(line));
    const guessed = readSection(parseLines(above.slice(Math.max(firstEntry, 0)))).filter(
      ({ name, origin, spec }) => !NOT_PACKAGES.test(name) && (origin !== 'registry' || looksLikeRange(spec)),
    );
    // The excerpt may end between a name and its source.
    const placed = readDocument(parseLines(lines.slice(above.length))).filter(
      ({ origin, spec, name }) => origin !== 'registry' || spec !== '' || lines.at(-1)?.trim() !== `${name}:`,
    );
    return [...guessed, ...placed];
  },
};

function parseLines(lines: readonly string[]): unknown {
  return parseManifest('excerpt.yaml', lines.join('\n'));
}

function readDocument(document: unknown): Dependency[] {
  const read = (section: string): Dependency[] => readSection(fieldsOf(document, section));
  const overrides = read('dependency_overrides').filter(({ origin }) => origin !== 'registry');
  return [...read('dependencies'), ...read('dev_dependencies'), ...overrides];
}

function readSection(section: unknown): Dependency[] {
  return Object.entries(fieldsOf(section)).map(([name, value]) => {
    const { sdk, path, git, version = value } = fieldsOf(value);
    if (git) return declare(name, 'remote', fieldsOf(git).url ?? git);
    return (sdk ?? path) ? declare(name, 'local', path) : declare(name, 'registry', version);
  });
}
