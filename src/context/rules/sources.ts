import { foldersAbove } from '../../change/folders.ts';
import type { Files } from '../../repo/files.ts';
import { scopeCopilotInstructions, scopeCursorRule } from './activation.ts';
import { OUTSIDE_TESTS, type Scope, scopeToFolder } from './scope.ts';

export interface RuleSource {
  path: string;
  /** `config` is in `config_dir`, `review` is written for reviewers, and `general` for any coding agent. */
  kind: 'config' | 'review' | 'general';
  /** How many folders deep its reach begins. */
  depth: number;
  followsIncludes?: boolean;
  /** Where the file applies, given its frontmatter. */
  scopeFor(fields: Record<string, unknown>): Scope | undefined;
}

/** The rules files within reach of `paths`: folder by folder, and in each from general to specific. */
export async function findSources(files: Files, configDir: string, paths: string[]): Promise<RuleSource[]> {
  const found = await Promise.all([
    findCopilotSources(files),
    ...foldersAbove(paths)
      .sort()
      .map((folder) => findFolderSources(files, folder)),
    findConfigSources(files, configDir === '.' ? '' : `${configDir}/`),
  ]);
  return found.flat();
}

async function findConfigSources(files: Files, folder: string): Promise<RuleSource[]> {
  const find = async (name: string, scope: Scope): Promise<RuleSource[]> =>
    (await findNamed(files, folder, name)).map((path) => ({
      path,
      kind: 'config',
      depth: 0,
      scopeFor: () => scope,
    }));
  return [
    ...(await find('architecture-rules.md', OUTSIDE_TESTS)),
    ...(await find('coding-standards.md', scopeToFolder(''))),
    ...(await find('learnings.md', scopeToFolder(''))),
  ];
}

async function findCopilotSources(files: Files): Promise<RuleSource[]> {
  const shared = { kind: 'general', depth: 0 } as const;
  const everywhere = await findNamed(files, '.github/', 'copilot-instructions.md');
  const scoped = await findByEnding(files, '.github/instructions', '.instructions.md');
  return [
    ...everywhere.map((path) => ({ ...shared, path, scopeFor: () => scopeToFolder('') })),
    ...scoped.map((path) => ({ ...shared, path, scopeFor: scopeCopilotInstructions })),
  ];
}

async function findFolderSources(files: Files, folder: string): Promise<RuleSource[]> {
  const depth = folder.split('/').length - 1;
  const shared = { kind: 'general', depth, scopeFor: () => scopeToFolder(folder) } as const;
  const [agents, claude, cursor, review] = await Promise.all([
    findNamed(files, folder, 'AGENTS.md'),
    findNamed(files, folder, 'CLAUDE.md'),
    findByEnding(files, `${folder}.cursor/rules`, '.mdc'),
    findNamed(files, folder, 'REVIEW.md'),
  ]);
  return [
    ...agents.map((path): RuleSource => ({ ...shared, path })),
    ...claude.map((path): RuleSource => ({ ...shared, path, followsIncludes: true })),
    ...cursor.map(
      (path): RuleSource => ({ ...shared, path, scopeFor: (fields) => scopeCursorRule(folder, fields) }),
    ),
    ...review.map((path): RuleSource => ({ ...shared, path, kind: 'review' })),
  ];
}

async function findByEnding(files: Files, folder: string, ending: string): Promise<string[]> {
  return (await files.list(folder)).filter((path) => path.toLowerCase().endsWith(ending)).sort();
}

/** Finds `name` in any letter case. */
async function findNamed(files: Files, folder: string, name: string): Promise<string[]> {
  const names = await files.names(folder.slice(0, -1));
  return names.filter((found) => found.toLowerCase() === name.toLowerCase()).map((found) => folder + found);
}
