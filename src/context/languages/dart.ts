import type { Language } from './language.ts';

const SIGNATURES = `
  (function_signature name: (_) @name) (getter_signature name: (_) @name) (setter_signature name: (_) @name)`;
const MEMBERS = `${SIGNATURES}
  (constructor_signature (identifier) @name . (formal_parameter_list))
  (constant_constructor_signature (identifier) @name . (formal_parameter_list))
  (factory_constructor_signature (identifier) @name . (formal_parameter_list))`;
const VARIABLES = `[
  (static_final_declaration_list (static_final_declaration . (identifier) @name))
  (initialized_identifier_list (initialized_identifier . (identifier) @name))]`;
const URI = '[(uri) @source (configurable_uri . (uri) @source)]';

export const dart: Language = {
  name: 'dart',
  extensions: ['.dart'],
  grammar: 'dart',
  modules: 'dart',
  identifiers: ['identifier', 'type_identifier', 'identifier_dollar_escaped'],
  receivers: ['this', 'super'],
  accessors: ['?.', '!.', '..', '.'],
  comments: ['comment', 'documentation_comment'],
  annotations: ['annotation'],
  bodies: ['class_body'],
  // This grammar puts a function's body beside its signature, not under it.
  query: `
    (program [${SIGNATURES}] @function . (function_body) @body)
    ((method_signature [${MEMBERS}]) @function . (function_body) @body)
    (declaration [${MEMBERS}]) @function
    (lambda_expression (function_signature name: (_) @name) body: (_) @body) @function
    (class_definition name: (_) @name) @class
    (mixin_declaration (identifier) @name) @class
    (extension_declaration name: (_) @name) @class
    (enum_declaration name: (_) @name) @type
    (type_alias (type_identifier) @name . ["=" (type_parameters) (formal_parameter_list)]) @type
    (declaration ${VARIABLES}) @value
    (program ${VARIABLES} @value)

    ((import_specification ${URI}) @import (#set! wildcard))
    ((import_specification ${URI} (identifier) @local) (#set! imported "*"))
    ((import_specification ${URI} "deferred") (#set! deferred))
    (import_specification ${URI} (combinator "show" (identifier) @imported))
    ((library_export (configurable_uri . (uri) @source)) @import (#set! wildcard) (#set! reexport))
    (library_export (configurable_uri . (uri) @source) (combinator "show" (identifier) @imported))
    ((part_directive (uri) @source) @import (#set! wildcard) (#set! reexport))
    ((part_of_directive (uri) @source) @import (#set! wildcard) (#set! deferred))
  `,
};
