import type { Language } from './language.ts';

const FUNCTION = '(_ body: (_) @body)';
const LITERAL = '(arguments . (_ . (string_fragment) @source .))';
const LOAD = `(call_expression function: _ @loader arguments: ${LITERAL})`;
const IS_LOADER = '(#any-of? @loader "require" "import")';
const LOADED = `[${LOAD} (await_expression ${LOAD})]`;

const SHARED = `
  (function_declaration name: (_) @name) @function
  (generator_function_declaration name: (_) @name) @function
  (method_definition name: (_) @name) @function
  (class_declaration name: (_) @name) @class
  (variable_declarator name: (identifier) @name value: (class body: (_) @body)) @class
  (variable_declarator name: (identifier) @name value: ${FUNCTION}) @function
  (variable_declarator name: (identifier) @name) @value
  (variable_declarator name: (object_pattern (shorthand_property_identifier_pattern) @name)) @value
  (pair key: (property_identifier) @name value: ${FUNCTION}) @function
  (assignment_expression left: (member_expression property: (_) @name) right: ${FUNCTION}) @function
  (export_statement "default" @name @default value: (class body: (_) @body)) @class
  (export_statement "default" @name @default value: ${FUNCTION}) @function
  (export_statement "default" @name @default value: [(object) (call_expression)]) @value
  (export_statement "default" [(identifier) @default (_ name: (_) @default)])
  ((export_specifier name: (_) @default alias: _ @alias) (#eq? @alias "default"))

  (import_statement source: (_) @source) @import
  ((import_statement (import_clause (identifier) @local) source: (_) @source) (#set! imported "default"))
  ((import_statement (import_clause (namespace_import (identifier) @local)) source: (_) @source)
    (#set! imported "*"))
  (import_statement
    (import_clause (named_imports (import_specifier name: _ @imported alias: (_)? @local)))
    source: (_) @source)
  ((export_statement source: (_) @source) @import (#set! reexport))
  ((export_statement "*" source: (_) @source) (#set! wildcard))
  ((export_statement (namespace_export _ @local .) source: (_) @source) (#set! imported "*"))
  (export_statement (export_clause (export_specifier name: _ @imported alias: _? @local)) source: (_) @source)

  [(arrow_function) (function_expression) (generator_function)] @callable
  [(for_statement) (for_in_statement) (if_statement) (try_statement) (while_statement) (switch_statement)] @block
`;

const RUN_TIME_MODULES = `
  ((assignment_expression left: (member_expression object: (_) @target property: (_) @name)) @value
    (#any-of? @target "exports" "module.exports"))
  ((assignment_expression left: (_) @target right: (identifier) @default) (#eq? @target "module.exports"))
  (${LOAD} @import ${IS_LOADER})
  ((call_expression function: (import) arguments: ${LITERAL}) (#set! deferred))
  ((variable_declarator name: (identifier) @local value: ${LOADED})
    ${IS_LOADER} (#set! imported "*"))
  ((variable_declarator
    name: (object_pattern
      [(shorthand_property_identifier_pattern) @imported (pair_pattern key: (_) @imported value: (identifier) @local)])
    value: ${LOADED}) ${IS_LOADER})
  ((variable_declarator name: (identifier) @local value: (member_expression object: ${LOAD} property: (_) @imported))
    ${IS_LOADER})
`;

const TYPES = `
  (function_signature name: (_) @name) @function
  (method_signature name: (_) @name) @function
  (abstract_method_signature name: (_) @name) @function
  (abstract_class_declaration name: (_) @name) @class
  (interface_declaration name: (_) @name) @type
  (type_alias_declaration name: (_) @name) @type
  (enum_declaration name: (_) @name) @type
  (public_field_definition name: (_) @name value: ${FUNCTION}) @function
  (public_field_definition name: (_) @name) @value
  (interface_body (property_signature name: (_) @name) @value)
  (required_parameter [(accessibility_modifier) "readonly"] pattern: (identifier) @name) @value
  ((import_statement (import_require_clause (identifier) @local source: (_) @source)) @import
    (#set! imported "*"))
  (import_statement "type") @erased
  (export_statement "type") @erased
  (import_specifier "type") @erased
  (export_specifier "type") @erased
  [(type_annotation) (type_arguments) (type_query) (type_alias_declaration) (ambient_declaration)] @erased
`;

const JSX = `
  (jsx_opening_element name: [(identifier) @call (member_expression property: (_) @call)])
  (jsx_self_closing_element name: [(identifier) @call (member_expression property: (_) @call)])
`;

export const javascript: Language = {
  name: 'javascript',
  extensions: ['.js', '.jsx', '.mjs', '.cjs'],
  grammar: 'javascript',
  modules: 'node',
  identifiers: [
    'identifier',
    'type_identifier',
    'property_identifier',
    'private_property_identifier',
    'shorthand_property_identifier',
    'shorthand_property_identifier_pattern',
  ],
  receivers: ['this', 'super'],
  accessors: ['?.', '!.', '.'],
  comments: ['comment'],
  annotations: ['decorator'],
  wrappers: [
    'export_statement',
    'lexical_declaration',
    'variable_declaration',
    'ambient_declaration',
    'expression_statement',
  ],
  occasional: { when: /\b(?:require|import)\s*\(|\bexports\s*[.=]/, query: RUN_TIME_MODULES },
  query: `${SHARED} ${JSX}
    (field_definition property: (_) @name value: ${FUNCTION}) @function
    (field_definition property: (_) @name) @value`,
};

export const typescript: Language = {
  ...javascript,
  name: 'typescript',
  extensions: ['.ts', '.mts', '.cts'],
  grammar: 'typescript',
  query: SHARED + TYPES,
};

export const tsx: Language = {
  ...typescript,
  name: 'tsx',
  extensions: ['.tsx'],
  grammar: 'tsx',
  query: SHARED + TYPES + JSX,
};
