import type { Language } from './language.ts';

const LITERAL = '(string . (string_content) @source .)';

export const ruby: Language = {
  name: 'ruby',
  extensions: ['.rb', '.rake', '.gemspec'],
  grammar: 'ruby',
  modules: 'ruby',
  identifiers: ['identifier', 'constant'],
  receivers: ['self'],
  accessors: ['&.', '::', '.'],
  comments: ['comment'],
  query: `
    (method name: (_) @name) @function
    (singleton_method name: (_) @name) @function
    (class name: [(constant) @name (scope_resolution name: (_) @name)]) @class
    (module name: [(constant) @name (scope_resolution name: (_) @name)]) @class
    (assignment left: (constant) @name) @value
    ((call method: (_) @macro arguments: (argument_list (simple_symbol) @name)) @value
      (#any-of? @macro "attr_reader" "attr_writer" "attr_accessor"))

    ((call !receiver method: (_) @loader arguments: (argument_list . ${LITERAL})) @import
      (#any-of? @loader "require" "load") (#set! wildcard))
    ((call method: (_) @loader arguments: (argument_list . ${LITERAL})) @import
      (#eq? @loader "require_relative") (#set! wildcard) (#set! relative))
    ((call method: (_) @loader arguments: (argument_list ${LITERAL} .)) @import
      (#eq? @loader "autoload") (#set! wildcard) (#set! deferred))
    (call method: (_) @call)
  `,
};
