import type { Language } from './language.ts';

export const csharp: Language = {
  name: 'csharp',
  extensions: ['.cs'],
  grammar: 'c_sharp',
  modules: 'csharp',
  identifiers: ['identifier'],
  receivers: ['this', 'base'],
  accessors: ['?.', '!.', '.'],
  comments: ['comment'],
  annotations: ['attribute_list'],
  query: `
    (namespace_declaration name: (_) @package)
    (file_scoped_namespace_declaration name: (_) @package)
    (method_declaration name: (_) @name) @function
    (constructor_declaration name: (_) @name) @function
    (local_function_statement name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (struct_declaration name: (_) @name) @class
    (record_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (delegate_declaration name: (_) @name) @type
    (property_declaration name: (_) @name) @value
    (field_declaration (variable_declaration (variable_declarator name: (_) @name))) @value
    (event_field_declaration (variable_declaration (variable_declarator name: (_) @name))) @value

    ((using_directive !name [(identifier) (qualified_name)] @source) @import (#set! wildcard))
    ((using_directive name: (_) @local [(identifier) (qualified_name)] @source) @import (#set! imported "*"))
  `,
};
