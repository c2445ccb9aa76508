import type { Language } from './language.ts';

export const java: Language = {
  name: 'java',
  extensions: ['.java'],
  grammar: 'java',
  modules: 'jvm',
  identifiers: ['identifier', 'type_identifier'],
  receivers: ['this', 'super'],
  accessors: ['::', '.'],
  comments: ['line_comment', 'block_comment'],
  annotations: ['annotation', 'marker_annotation'],
  pathSeparator: '.',
  query: `
    (package_declaration [(identifier) (scoped_identifier)] @package)
    (method_declaration name: (_) @name) @function
    (constructor_declaration name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (record_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (annotation_type_declaration name: (_) @name) @type
    (field_declaration (variable_declarator name: (_) @name)) @value
    (constant_declaration (variable_declarator name: (_) @name)) @value
    (record_declaration (formal_parameters (formal_parameter name: (_) @name) @value))
    (import_declaration) @import @paths
  `,
};
