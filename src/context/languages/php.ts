import type { Language } from './language.ts';

const LITERAL = '(_ . (string_content) @source .)';
const PATHS = [LITERAL, `(binary_expression left: (_) @folder right: ${LITERAL})`];
const INCLUDES = ['require', 'require_once', 'include', 'include_once'].flatMap((keyword) =>
  [...PATHS, ...PATHS.map((path) => `(parenthesized_expression ${path})`)].map(
    (path) => `
      ((${keyword}_expression ${path}) @import (#set! wildcard) (#set! relative)
        ${path.includes('@folder') ? '(#any-of? @folder "__DIR__" "dirname(__FILE__)")' : ''})`,
  ),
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
  occasional: { when: /\b(?:require|include)(?:_once)?\b/i, query: INCLUDES.join('') },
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
    [(anonymous_function) (arrow_function)] @callable
  `,
};
