import { contains } from '../listing.ts';
import type { Located } from '../modules/exports.ts';
import type { Import, Outline, Reference } from '../outline.ts';
import type { Contract } from './contracts.ts';
import { wordPattern } from './mentions.ts';
import { isDistinctive } from './plausible.ts';
import type { Sources } from './sources.ts';

/** A line that relies on a contract. */
export interface Site {
  path: string;
  line: number;
  verb: 'calls' | 'may call' | 'uses' | 'may use' | 'imports' | 'implements' | 'mentions';
}

/** The lines of a file that mean the contract, and not something else of the same name. */
export async function confirmSites(contract: Contract, path: string, sources: Sources): Promise<Site[]> {
  if (contract.kind === 'word') {
    const pattern = wordPattern(contract.name);
    const lines = (await sources.lines(path)) ?? [];
    return lines.flatMap((text, index): Site[] =>
      pattern.test(text) ? [{ path, line: index + 1, verb: 'mentions' }] : [],
    );
  }
  const outline = await sources.head.outline(path);
  if (!outline) return [];
  const imports = await importsOf(contract, path, outline, sources);
  const importSites = imports.map(({ line }): Site => ({ path, line, verb: 'imports' }));
  if (contract.kind === 'file') return importSites;

  const sites = await referenceSites(contract, path, outline, imports, sources);
  if (sites.length === 0 && contract.isGone) return importSites;
  return [...sites, ...overrides(contract, path, outline)];
}

/** The imports that name the contract and lead to its file. For a file, those that now lead nowhere. */
async function importsOf(
  contract: Contract,
  path: string,
  outline: Outline,
  sources: Sources,
): Promise<Import[]> {
  const { head, base } = sources;
  const candidates = outline.imports.filter(({ specifier, names }) =>
    contract.kind === 'file'
      ? specifier.includes(contract.name) || names.some(({ imported }) => imported === contract.name)
      : names.some(({ imported }) => isImportedAs(contract, imported)),
  );
  const confirmed = await Promise.all(
    candidates.map(async (each) => {
      const { files } = await (contract.isGone ? base : head).resolve(path, each);
      if (!files.includes(contract.path)) return [];
      if (contract.kind !== 'file') return [each];
      const now = await head.resolve(path, each);
      // A Go import names a folder, which outlives one of its files.
      const isBroken =
        now.files.length === 0 || (!path.endsWith('.go') && now.files.every((file) => files.includes(file)));
      return isBroken ? [each] : [];
    }),
  );
  return confirmed.flat();
}

async function referenceSites(
  contract: Contract,
  path: string,
  outline: Outline,
  imports: readonly Import[],
  sources: Sources,
): Promise<Site[]> {
  const aliases = localNames(imports, contract);
  // An import may reach the contract through a re-export, and rename it.
  const namesakes = localNames(outline.imports, { ...contract, isDefaultExport: false });
  const names = [contract.name, ...aliases, ...namesakes];
  const references = outline.references.filter(
    ({ name, line }) => names.includes(name) && !outline.imports.some((each) => contains(each, line)),
  );
  const sites = await Promise.all(
    references.map(async (reference): Promise<Site[]> => {
      const certainty = await judge(reference, contract, { path, outline, aliases }, sources);
      if (!certainty) return [];
      const verbs = reference.isCall ? (['calls', 'may call'] as const) : (['uses', 'may use'] as const);
      return [{ path, line: reference.line, verb: verbs[certainty === 'sure' ? 0 : 1] }];
    }),
  );
  return sites.flat();
}

/** `aliases` are the names under which the file is known to import the contract. */
async function judge(
  reference: Reference,
  contract: Contract,
  { path, outline, aliases }: { path: string; outline: Outline; aliases: string[] },
  { head, base }: Sources,
): Promise<'sure' | 'likely' | undefined> {
  const { name, owner, isGone } = contract;
  const isBare = reference.qualifier === undefined;
  // Without types, a member's name is weak evidence in a file that never names its class.
  if (owner && !knowsOwner(contract, path, outline))
    return !isBare && isDistinctive(name) ? 'likely' : undefined;

  const isIt = (found: Located): boolean =>
    found.path === contract.path && (!owner || found.definition.owner === owner);
  const now = await head.findDefinitions(path, reference);
  // What still finds another definition has moved, or is a namesake.
  if (now.length > 0) return !isGone && now.some(isIt) ? 'sure' : undefined;
  if (isBare && aliases.includes(reference.name)) return 'sure';
  const before = isGone ? await base.findDefinitions(path, reference) : [];
  if (before.length > 0) return before.some(isIt) ? 'sure' : undefined;

  if (owner) return reference.isCall || (!isBare && isDistinctive(name)) ? 'likely' : undefined;
  const isImportedFromElsewhere =
    localNames(outline.imports, { ...contract, isDefaultExport: false }).length > 0;
  return isDistinctive(name) && !isImportedFromElsewhere ? 'likely' : undefined;
}

function localNames(imports: readonly Import[], contract: Contract): string[] {
  return imports.flatMap(({ names }) =>
    names.filter(({ imported }) => isImportedAs(contract, imported)).map(({ local }) => local),
  );
}

/** A method of the same name, in a class whose header names the owner. */
function overrides({ name, owner }: Contract, path: string, { definitions, references }: Outline): Site[] {
  const heirs = definitions.filter(
    (each) =>
      each.kind === 'class' &&
      each.name !== owner &&
      references.some(
        (use) =>
          use.name === owner && contains({ line: each.line, endLine: each.signatureEndLine }, use.line),
      ),
  );
  return definitions
    .filter((each) => each.name === name && heirs.some((heir) => heir.name === each.owner))
    .map(({ line }) => ({ path, line, verb: 'implements' }));
}

function knowsOwner({ owner, path: home }: Contract, path: string, { references }: Outline): boolean {
  return path === home || references.some(({ name, qualifier }) => name === owner || qualifier === owner);
}

function isImportedAs({ name, owner, isDefaultExport }: Contract, imported: string): boolean {
  return !owner && (imported === name || (isDefaultExport === true && imported === 'default'));
}
