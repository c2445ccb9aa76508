import type { Language } from './language.ts';

const SHARED = `
  (preproc_function_def name: (_) @name) @function
  (preproc_def name: (_) @name value: (_)) @value
  (struct_specifier name: (_) @name body: (_)) @class
  (union_specifier name: (_) @name body: (_)) @class
  (enum_specifier name: (_) @name body: (_)) @type
  (type_definition declarator: (type_identifier) @name) @type
  (pointer_declarator declarator: (type_identifier) @name) @type
  (function_declarator declarator: (type_identifier) @name) @type
  (declaration declarator: (identifier) @name) @value
  (declaration declarator: (_ declarator: (identifier) @name)) @value
  (init_declarator declarator: (_ declarator: (identifier) @name)) @value
  (init_declarator declarator: (pointer_declarator (array_declarator declarator: (identifier) @name))) @value
  (field_declaration declarator: (field_identifier) @name) @value
  (pointer_declarator declarator: (field_identifier) @name) @value
  (array_declarator declarator: (field_identifier) @name) @value
  ((preproc_include path: [(string_literal) (system_lib_string)] @source) @import (#set! wildcard))
`;

const METHOD_NAME = '[(identifier) (field_identifier) (destructor_name) (operator_name)] @name';

export const c: Language = {
  name: 'c',
  extensions: ['.c'],
  grammar: 'c',
  modules: 'c',
  identifiers: ['identifier', 'type_identifier', 'field_identifier'],
  accessors: ['->', '.'],
  comments: ['comment'],
  // A name lies at the heart of its declarators, so patterns start there and these lead outward.
  wrappers: [
    'pointer_declarator',
    'reference_declarator',
    'parenthesized_declarator',
    'function_declarator',
    'array_declarator',
    'init_declarator',
    'function_definition',
    'declaration',
    'field_declaration',
    'type_definition',
    'template_declaration',
  ],
  query: `(function_declarator declarator: (identifier) @name) @function ${SHARED}`,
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
  query: `
    (function_declarator declarator: ${METHOD_NAME}) @function
    (function_declarator declarator: (qualified_identifier scope: (_) @owner name: ${METHOD_NAME})) @function
    (function_declarator
      declarator: (qualified_identifier name: (qualified_identifier scope: (_) @owner name: (_) @name))) @function
    (lambda_expression) @callable
    (class_specifier name: (_) @name body: (_)) @class
    (alias_declaration name: (_) @name) @type
    (namespace_definition name: (_) @package)
    ${SHARED}`,
};
