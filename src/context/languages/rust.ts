import type { Language } from './language.ts';

export const rust: Language = {
  name: 'rust',
  extensions: ['.rs'],
  grammar: 'rust',
  modules: 'rust',
  identifiers: ['identifier', 'type_identifier', 'field_identifier', 'shorthand_field_identifier'],
  receivers: ['self', 'super', 'crate'],
  accessors: ['::', '.'],
  comments: ['line_comment', 'block_comment'],
  annotations: ['attribute_item'],
  pathSeparator: '::',
  pathRoots: ['crate', 'super'],
  query: `
    (function_item name: (_) @name) @function
    (function_signature_item name: (_) @name) @function
    (macro_definition name: (_) @name ["{" "("] @body) @function
    (struct_item name: (_) @name) @class
    (union_item name: (_) @name) @class
    (enum_item name: (_) @name) @type
    (trait_item name: (_) @name) @type
    (type_item name: (_) @name) @type
    (const_item name: (_) @name) @value
    (static_item name: (_) @name) @value
    (struct_item (field_declaration_list (field_declaration name: (_) @name) @value))
    (impl_item type: (_) @owner) @extension

    ((use_declaration (visibility_modifier) argument: (_) @paths) @import (#set! reexport))
    (use_declaration . argument: (_) @paths) @import
    ((mod_item name: (_) @source @local !body) @import (#set! prefix "self::") (#set! imported "*") (#set! deferred))
    ((extern_crate_declaration name: (_) @source @local !alias) @import (#set! imported "*"))
    ((extern_crate_declaration name: (_) @source alias: (_) @local) @import (#set! imported "*"))
    (mod_item name: (_) @name body: (_) @module)
    (macro_invocation macro: [(identifier) @call (scoped_identifier name: (_) @call)])
  `,
};
