import type { Language } from './language.ts';

const LITERAL = '[(string . (string_content) @source .) (encapsed_string . (string_content) @source .)]';
const PATH = `[${LITERAL} (binary_expression left: (_) @folder right: ${LITERAL})]`;
const INCLUDES = ['require', 'require_once', 'include', 'include_once'].map(
  (keyword) => `
    ((${keyword}_expression [${PATH} (parenthesized_expression ${PATH})]) @import
      (#not-match? @folder "^(?!__DIR__$|dirname[(]__FILE__[)]$)") (#set! wildcard) (#set! relative))`,
);

export const php: Language = {
  name: 'php',
  extensions: ['.php'],
  grammar: 'php',
  modules: 'php',
  identifiers: ['name'],
  receivers: ['relative_scope'],
  accessors: ['?->', '->', '::', '\\'],
  comments: ['comment'],
  annotations: ['attribute_list'],
  pathSeparator: '\\',
  query: `
    (namespace_definition name: (_) @package)
    (function_definition name: (_) @name) @function
    (method_declaration name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (trait_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (const_declaration (const_element . (name) @name)) @value
    (property_declaration (property_element name: (variable_name (name) @name))) @value
    (property_promotion_parameter name: (variable_name (name) @name)) @value

    (namespace_use_declaration) @import @paths
    ${INCLUDES.join('')}
    [(anonymous_function) (arrow_function)] @callable
  `,
};
