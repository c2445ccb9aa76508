import { parseDocument } from 'yaml';

export interface Frontmatter {
  fields: Record<string, unknown>;
  body: string;
  /** The text opens a block of fields and never closes it, so all of it is in `body`. */
  unclosed: boolean;
}

const OPENING = /^\s*---[^\S\n]*\n/;
const CLOSING = /^[^\S\n]*(?:---|\.\.\.)[^\S\n]*$/m;
const FIELD = /^["']?([\w-]+)["']?[^\S\n]*:(.*)$/s;
const IGNORABLE_LINE = /^\s*(#|$)/;

/** Parts Markdown from the YAML at its top. The YAML is only ever data: no tag or language marker runs. */
export function splitFrontmatter(text: string): Frontmatter {
  const { yaml, ...rest } = cutFrontmatter(text);
  return {
    fields: yaml === undefined ? {} : (parseMapping(yaml) ?? parseEachField(yaml.split('\n'))),
    ...rest,
  };
}

/** The same, with the YAML unread. Its lines keep their numbers. */
export function cutFrontmatter(text: string): Omit<Frontmatter, 'fields'> & { yaml?: string } {
  const opening = OPENING.exec(text);
  if (!opening) return { body: text, unclosed: false };

  const rest = text.slice(opening[0].length);
  const closing = CLOSING.exec(rest);
  const yaml = rest.slice(0, closing?.index);
  const first = yaml.split('\n').find((line) => !IGNORABLE_LINE.test(line));
  // A document may also begin with a horizontal rule.
  const hasFields = first === undefined || FIELD.test(first.trim());
  if (!hasFields || !closing) return { body: text, unclosed: hasFields };

  const body = rest.slice(closing.index + closing[0].length + 1);
  return { yaml: opening[0].replaceAll(/[^\n]/g, '') + yaml, body, unclosed: false };
}

function parseMapping(yaml: string): Record<string, unknown> | undefined {
  const document = parseDocument(yaml, { logLevel: 'error', stringKeys: true });
  if (document.errors.length > 0 || document.warnings.length > 0) return undefined;
  try {
    const value: unknown = document.toJS();
    return typeof value === 'object' && value !== null ? { ...value } : undefined;
  } catch {
    // A value that starts with `*` reads as an alias of nothing.
    return undefined;
  }
}

/** Editors write `globs: *.ts`, which is not YAML. Such a field keeps its text and spoils no other. */
function parseEachField(lines: string[]): Record<string, unknown> {
  const content = lines.filter((line) => !IGNORABLE_LINE.test(line));
  const margin = content[0]?.search(/\S/) ?? 0;
  const block = content.map((line) => line.slice(Math.min(margin, line.search(/\S/)))).join('\n');
  const entries = block.split(/\n(?=["']?\w)/).flatMap((entry): [string, unknown][] => {
    const [, name, value = ''] = FIELD.exec(entry) ?? [];
    if (name === undefined) return [];
    const parsed = parseMapping(`value: ${value}`);
    return [[name, parsed ? parsed.value : readLoosely(value)]];
  });
  return Object.fromEntries(entries);
}

function readLoosely(value: string): string | string[] {
  const lines = value
    .split('\n')
    .map((line) => line.replace(/\s#.*/, '').trim())
    .filter(Boolean);
  const isList = lines.every((line) => /^-\s/.test(line));
  return isList ? lines.map((line) => line.slice(1).trim()) : lines.join(' ');
}
