import type { Codebase } from '../../context/codebase.ts';
import { contains } from '../../context/listing.ts';
import type { Import, Outline } from '../../context/outline.ts';

interface Importer {
  path: string;
  outline: Outline;
  lines: readonly string[];
}

/** Whether the import runs when its file is loaded. */
export async function runsOnLoad(codebase: Codebase, importer: Importer, imported: Import): Promise<boolean> {
  if (imported.isTypeOnly || imported.isDeferred) return false;
  const { language } = importer.outline;
  if (language === 'python') return !isUnderMainGuard(importer.lines, imported.line);
  if ((language !== 'typescript' && language !== 'tsx') || imported.names.length === 0) return true;
  // TypeScript drops an import whose names serve only as types, marked so or not.
  for (const name of imported.names) if (await isValue(codebase, importer, imported, name)) return true;
  return false;
}

function isUnderMainGuard(lines: readonly string[], line: number): boolean {
  const opener = lines.slice(0, line).findLast((text) => /^[^\s#]/.test(text));
  return /^if\s+__name__\s*==/.test(opener ?? '');
}

async function isValue(
  codebase: Codebase,
  { path, outline, lines }: Importer,
  imported: Import,
  name: Import['names'][number],
): Promise<boolean> {
  const uses = outline.references.filter(
    (use) => (use.name === name.local || use.qualifier === name.local) && !contains(imported, use.line),
  );
  if (name.imported === '*' || uses.some(({ isCall }) => isCall)) return true;
  const [found] = await codebase.findDefinitions(path, { name: name.local });
  if (found?.definition.kind === 'type') {
    const header = (await codebase.tree.text(found.path))?.split('\n')[found.definition.line - 1];
    return /\benum\s/.test(header ?? '');
  }
  // With decorators, the compiler may keep the classes that annotations name.
  if (found?.definition.kind !== 'class' || imported.isReexport) return true;
  if (lines.some((text) => /^\s*@[A-Z]/.test(text))) return true;
  const word = name.local.replaceAll('$', '\\$');
  const asType = new RegExp(String.raw`(:|[\w>]<|[^|]\||\bas|\bimplements)\s*${word}\b(?![.(])`, 'g');
  const anywhere = new RegExp(String.raw`(?<![\w$])${word}(?![\w$])`);
  return uses.some(({ line }) => anywhere.test((lines[line - 1] ?? '').replace(asType, '')));
}
