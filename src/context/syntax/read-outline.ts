import type { Language } from '../languages/language.ts';
import type { Outline } from '../outline.ts';
import { Deadline, OutOfTime } from './deadline.ts';
import { readDefinitions } from './definitions.ts';
import { loadGrammar } from './grammar.ts';
import { readImports } from './imports.ts';
import { readNames, toReferences } from './references.ts';
import { captured, type Source, toMatch } from './source.ts';

const MAX_MILLISECONDS = 2000;

export async function readOutline(language: Language, text: string): Promise<Outline | undefined> {
  const { parser, queriesFor } = await loadGrammar(language);
  const queries = queriesFor(text);
  const deadline = new Deadline(MAX_MILLISECONDS);
  const progressCallback = deadline.hasPassed;
  // A parser that was stopped would otherwise carry on with the last file.
  parser.reset();
  const tree = parser.parse(text, null, { progressCallback });
  if (!tree) return undefined;
  try {
    const matches = queries.flatMap((query) =>
      query
        .matches(tree.rootNode, { progressCallback })
        .sort((a, b) => a.patternIndex - b.patternIndex)
        .map(toMatch),
    );
    if (deadline.hasPassed()) return undefined;
    return describe({ language, text, root: tree.rootNode, matches, deadline });
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  } finally {
    tree.delete();
  }
}

function describe(source: Source): Outline {
  const names = readNames(source);
  const declared = captured(source, 'package')[0];
  return {
    language: source.language.name,
    ...(declared && { package: declared.text }),
    definitions: readDefinitions(source),
    imports: readImports(source, names),
    references: toReferences(source, names),
  };
}
