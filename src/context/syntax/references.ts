import type { Node } from 'web-tree-sitter';
import type { Reference } from '../outline.ts';
import { captured, firstLine, type Source, within } from './source.ts';

/** An opening parenthesis, perhaps after type arguments or the mark of an optional call. */
const ARGUMENTS = /(?:(?:::)?<[^()|&;=\n]{0,120}>|\?\.)? ?\(/y;

/** A name or a receiver keyword, with its link to what comes before it. */
export interface Name {
  node: Node;
  text: string;
  isKeyword: boolean;
  accessor: string | undefined;
  /** Absent when the accessor follows an expression. */
  qualifier: Name | undefined;
}

/**
 * The tree says where the names are, and the text between them says how they join. Grammars differ far
 * more than the text does, and some leave parts unparsed, such as the arguments of a Rust macro.
 */
export function readNames({ language, root, text, deadline }: Source): Name[] {
  const { identifiers, receivers = [], comments } = language;
  const names: Name[] = [];
  let gap = '';
  let end = 0;
  for (const node of root.descendantsOfType([...identifiers, ...receivers, ...comments])) {
    deadline.check();
    if (node.startIndex < end || node.startIndex === node.endIndex) continue;
    gap += text.slice(end, node.startIndex);
    end = node.endIndex;
    const { type } = node;
    if (comments.includes(type)) continue;
    const accessor = findAccessor(language.accessors, gap.trimEnd());
    const qualifier = gap.trim() === accessor ? names.at(-1) : undefined;
    names.push({
      node,
      text: text.slice(node.startIndex, end),
      isKeyword: receivers.includes(type),
      accessor,
      qualifier,
    });
    gap = '';
  }
  return names;
}

/** A further dot makes it a spread or a range. */
function findAccessor(accessors: string[], gap: string): string | undefined {
  const accessor = accessors.find((candidate) => gap.endsWith(candidate));
  return accessor && gap.endsWith(`.${accessor}`) ? undefined : accessor;
}

export function toReferences(source: Source, names: Name[]): Reference[] {
  const isDeclaration = within(source, captured(source, 'name', 'import', 'imported', 'local', 'package'));
  const calls = new Set(captured(source, 'call').map(({ startIndex }) => startIndex));
  return names
    .filter(({ node, isKeyword }) => !isKeyword && !isDeclaration(node))
    .map(({ node, text, accessor, qualifier }) => {
      ARGUMENTS.lastIndex = node.startIndex + text.length;
      return {
        name: text,
        ...(accessor && { qualifier: qualifier?.text ?? '' }),
        line: firstLine(node),
        isCall: calls.has(node.startIndex) || ARGUMENTS.test(source.text),
      };
    });
}
