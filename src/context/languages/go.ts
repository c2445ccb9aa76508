import type { Language } from './language.ts';

export const go: Language = {
  name: 'go',
  extensions: ['.go'],
  grammar: 'go',
  modules: 'go',
  identifiers: ['identifier', 'type_identifier', 'field_identifier', 'package_identifier'],
  accessors: ['.'],
  comments: ['comment'],
  wrappers: ['type_declaration', 'const_declaration', 'var_declaration'],
  moduleName: /[^/]+?(?=(?:[/.]v\d+)?$)/,
  query: `
    (package_clause (package_identifier) @package)
    (function_declaration name: (_) @name) @function
    (method_declaration receiver: (parameter_list (parameter_declaration type: (_) @owner)) name: (_) @name) @function
    (method_elem name: (_) @name) @function
    (type_spec name: (_) @name type: (struct_type (field_declaration_list) @body)) @class
    (type_spec name: (_) @name type: (interface_type "{" @body)) @type
    (type_spec name: (_) @name) @type
    (type_alias name: (_) @name) @type
    (const_spec (identifier) @name) @value
    (var_spec (identifier) @name) @value
    (field_declaration (field_identifier) @name) @value

    ((import_spec !name path: (_) @source) @import (#set! imported "*"))
    ((import_spec name: [(package_identifier) (blank_identifier)] @local path: (_) @source) @import (#set! imported "*"))
    ((import_spec name: (dot) path: (_) @source) @import (#set! wildcard))
    (func_literal) @callable
  `,
};
