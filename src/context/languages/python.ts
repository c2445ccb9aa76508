import type { Language } from './language.ts';

export const python: Language = {
  name: 'python',
  extensions: ['.py', '.pyi'],
  grammar: 'python',
  modules: 'python',
  identifiers: ['identifier'],
  accessors: ['.'],
  comments: ['comment'],
  annotations: ['decorator'],
  wrappers: ['decorated_definition', 'expression_statement'],
  moduleName: /\w+$/,
  query: `
    (function_definition name: (_) @name) @function
    (class_definition name: (_) @name) @class
    (type_alias_statement . (type [(identifier) @name (generic_type (identifier) @name)])) @type
    (assignment left: (identifier) @name right: (lambda)) @function
    (assignment left: [(identifier) @name (pattern_list (identifier) @name)]) @value

    ((import_statement name: [(dotted_name) @source (aliased_import name: (_) @source alias: (_) @local)]) @import
      (#set! imported "*"))
    (import_from_statement
      module_name: (_) @source
      name: [(dotted_name) @imported (aliased_import name: (_) @imported alias: (_) @local)]) @import
    ((import_from_statement module_name: (_) @source (wildcard_import)) @import (#set! wildcard))
    ((call function: (_) @loader arguments: (argument_list . (string (string_start) . (string_content) @source . (string_end))))
      @import (#any-of? @loader "importlib.import_module" "import_module" "__import__") (#set! deferred))
    ((if_statement condition: [(identifier) @flag (attribute attribute: (_) @flag)] consequence: (_) @erased)
      (#eq? @flag "TYPE_CHECKING"))
  `,
};
