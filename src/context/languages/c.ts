import type { Language } from './language.ts';

/** A declarator, bare or behind pointers. */
function behindPointers(declarator: string): string {
  return `[${declarator} (pointer_declarator declarator: [${declarator} (pointer_declarator declarator: ${declarator})])]`;
}

const FUNCTION = behindPointers('(function_declarator declarator: (identifier) @name)');
const VARIABLE = behindPointers('[(identifier) @name (array_declarator declarator: (identifier) @name)]');
const POINTER_TO_FUNCTION =
  '(function_declarator (parenthesized_declarator (pointer_declarator declarator: (_) @name)))';

const SHARED = `
  (preproc_function_def name: (_) @name) @function
  (preproc_def name: (_) @name value: (_)) @value
  (struct_specifier name: (_) @name body: (_)) @class
  (union_specifier name: (_) @name body: (_)) @class
  (enum_specifier name: (_) @name body: (_)) @type
  (type_definition declarator: [${behindPointers('(type_identifier) @name')} ${POINTER_TO_FUNCTION}]) @type
  (declaration declarator: [${VARIABLE} (init_declarator declarator: ${VARIABLE})]) @value
  (field_declaration declarator: [${behindPointers('(field_identifier) @name')} ${POINTER_TO_FUNCTION}]) @value
  ((preproc_include path: [(string_literal) (system_lib_string)] @source) @import (#set! wildcard))
  (compound_statement) @block
`;

const SIMPLE_NAME = '[(identifier) (field_identifier) (destructor_name) (operator_name)] @name';
const METHOD = `(function_declarator declarator: [
  ${SIMPLE_NAME}
  (qualified_identifier scope: (_) @owner name: [(identifier) (destructor_name) (operator_name)] @name)
  (qualified_identifier name: (qualified_identifier scope: (_) @owner name: (_) @name))])`;

export const c: Language = {
  name: 'c',
  extensions: ['.c'],
  grammar: 'c',
  modules: 'c',
  identifiers: ['identifier', 'type_identifier', 'field_identifier'],
  accessors: ['->', '.'],
  comments: ['comment'],
  query: `
    (function_definition declarator: ${FUNCTION}) @function
    (declaration declarator: ${FUNCTION}) @function
    ${SHARED}`,
};

export const cpp: Language = {
  ...c,
  name: 'cpp',
  // A header may be in either language, and this grammar reads both.
  extensions: ['.cpp', '.cc', '.cxx', '.h', '.hpp', '.hh', '.hxx'],
  grammar: 'cpp',
  identifiers: [...c.identifiers, 'namespace_identifier'],
  receivers: ['this'],
  accessors: ['->', '::', '.'],
  wrappers: ['template_declaration'],
  query: `
    ${['function_definition', 'declaration', 'field_declaration']
      .map(
        (type) =>
          `(${type} declarator: [${METHOD} (pointer_declarator ${METHOD}) (reference_declarator ${METHOD})]) @function`,
      )
      .join('\n')}
    (class_specifier name: (_) @name body: (_)) @class
    (alias_declaration name: (_) @name) @type
    (namespace_definition name: (_) @package)
    ${SHARED}`,
};
