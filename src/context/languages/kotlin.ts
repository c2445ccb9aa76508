import type { Language } from './language.ts';

export const kotlin: Language = {
  name: 'kotlin',
  extensions: ['.kt', '.kts'],
  grammar: 'kotlin',
  modules: 'jvm',
  identifiers: ['identifier'],
  receivers: ['this_expression', 'super_expression'],
  accessors: ['!!.', '?.', '::', '.'],
  comments: ['line_comment', 'block_comment'],
  annotations: ['annotation'],
  bodies: ['function_body', 'class_body', 'enum_class_body'],
  pathSeparator: '.',
  query: `
    (package_header (qualified_identifier) @package)
    (function_declaration (user_type) @owner name: (_) @name) @function
    (function_declaration name: (_) @name) @function
    (class_declaration "interface" name: (_) @name) @type
    (class_declaration name: (_) @name (enum_class_body)) @type
    (class_declaration name: (_) @name) @class
    (object_declaration name: (_) @name) @class
    (type_alias type: (_) @name) @type
    (property_declaration (variable_declaration (identifier) @name) (lambda_literal) @body) @function
    (property_declaration (variable_declaration (identifier) @name)) @value
    (class_parameter ["val" "var"] . (identifier) @name) @value
    (import (qualified_identifier)) @import @paths
    [(lambda_literal) (block)] @block
    (call_expression . [(identifier) @call (navigation_expression (identifier) @call .)])
  `,
};
