import { expect, test } from 'vitest';
import { openCodebase } from './modules/open-codebase.ts';

const classWith = (name, method) => `export class ${name} { ${method}() {} }\n`;

/** The first file is the one that uses the names. An answer lists `path:Owner.name`. */
const CASES = [
  {
    name: 'TypeScript aliases, defaults, namespaces and re-exports',
    files: {
      'main.ts': `import make, { find as lookUp, money, Cart, missing } from './shop';
        import * as shop from './shop';
        import * as fs from 'node:fs';
        function own() {}
        class Page { draw() {} }`,
      'shop/index.ts': `export * from './loop'; export * as money from './money';
        export { default } from './make'; export { Cart } from './cart';`,
      'shop/loop.ts': "export * from './index'; export { findUser as find } from './users';",
      'shop/users.ts': 'export function findUser() {}',
      'shop/money.ts': 'export function round() {}',
      'shop/make.ts': 'export default function makeShop() {}',
      'shop/cart.ts': classWith('Cart', 'total'),
    },
    uses: {
      own: 'main.ts:own',
      'this.draw': 'main.ts:Page.draw',
      lookUp: 'shop/users.ts:findUser',
      make: 'shop/make.ts:makeShop',
      'shop.find': 'shop/users.ts:findUser',
      'money.round': 'shop/money.ts:round',
      'Cart.total': 'shop/cart.ts:Cart.total',
      'someCart.total': 'shop/cart.ts:Cart.total',
      'fs.total': '',
      total: '',
      missing: '',
    },
  },
  {
    name: 'a method of an unknown value only when few classes have it',
    files: {
      'main.ts': "import { A } from './a'; import { B } from './b'; import { C } from './c';",
      'a.ts': 'export class A { run() {} stop() {} }',
      'b.ts': 'export class B { run() {} stop() {} }',
      'c.ts': classWith('C', 'run'),
      'unrelated.ts': classWith('D', 'stop'),
    },
    uses: { 'it.run': '', 'it.stop': 'a.ts:A.stop b.ts:B.stop', 'C.run': 'c.ts:C.run' },
  },
  {
    name: 'Python names through __init__.py, submodules and wildcards',
    files: {
      'main.py':
        'from shop import Cart, tax as t, Cart as Basket\nimport shop.tax as rates\nfrom shop import *\n',
      'shop/__init__.py': 'from .cart import Cart\nfrom .ship import *\n',
      'shop/cart.py': 'class Cart:\n  def total(self): pass\n',
      'shop/tax.py': 'def rate(): pass\n',
      'shop/ship.py': 'def send(): pass\n',
    },
    uses: {
      Basket: 'shop/cart.py:Cart',
      't.rate': 'shop/tax.py:rate',
      'rates.rate': 'shop/tax.py:rate',
      send: 'shop/ship.py:send',
      'cart.total': 'shop/cart.py:Cart.total',
    },
  },
  {
    name: 'Go names in the same and in imported packages',
    files: {
      'main.go': 'package main\nimport (\n"fmt"\n"x.org/m/db"\nstore "x.org/m/db"\n)\n',
      'go.mod': 'module x.org/m\n',
      'help.go': 'package main\nfunc help() {}\n',
      'db/db.go': 'package db\ntype Pool struct{}\nfunc Open() {}\n',
      'db/close.go': 'package db\nfunc (p *Pool) Close() {}\n',
    },
    uses: {
      help: 'help.go:help',
      'db.Open': 'db/db.go:Open',
      'store.Open': 'db/db.go:Open',
      'pool.Close': 'db/close.go:Pool.Close',
      'fmt.Close': '',
    },
  },
  {
    name: 'Java classes, static imports and the same package',
    files: {
      'a/Main.java':
        'package a;\nimport b.Cart;\nimport static b.Maths.round;\nimport static b.Text.*;\nclass Main {}',
      'a/Help.java': 'package a;\nclass Help { static void show() {} }',
      'b/Cart.java': 'package b;\npublic class Cart { public Cart() {} int total() { return 0; } }',
      'b/Maths.java': 'package b;\npublic class Maths { static void round() {} }',
      'b/Text.java': 'package b;\npublic class Text { static void trim() {} }',
    },
    uses: {
      Cart: 'b/Cart.java:Cart',
      round: 'b/Maths.java:Maths.round',
      trim: 'b/Text.java:Text.trim',
      'Help.show': 'a/Help.java:Help.show',
      'cart.total': 'b/Cart.java:Cart.total',
    },
  },
  {
    name: 'Kotlin top-level functions',
    files: {
      'a/Main.kt': 'package a\nimport b.slug as toSlug\n',
      'b/Words.kt': 'package b\nfun slug(text: String) = text\n',
    },
    uses: { toSlug: 'b/Words.kt:slug' },
  },
  {
    name: 'Rust items through pub use and module paths',
    files: {
      'src/main.rs': 'mod db;\nmod log;\nuse crate::db::Pool;\nuse crate::db::pool;\n',
      'src/db/mod.rs': 'pub mod pool;\npub use self::pool::*;\n',
      'src/db/pool.rs': 'pub struct Pool;\nimpl Pool { pub fn new() {} }\npub fn drain() {}\n',
      'src/log.rs': 'pub fn warn() {}\n',
    },
    uses: {
      Pool: 'src/db/pool.rs:Pool',
      'Pool.new': 'src/db/pool.rs:Pool.new',
      'pool.drain': 'src/db/pool.rs:drain',
      'log.warn': 'src/log.rs:warn',
    },
  },
  {
    name: 'Rust items imported inside an inline module',
    files: {
      'src/db/pool.rs': 'mod tests {\n  use super::super::Config;\n}\n',
      'src/db/mod.rs': 'pub struct Config;\n',
      'src/lib.rs': 'pub struct Config;\n',
    },
    uses: { Config: 'src/db/mod.rs:Config' },
  },
  {
    name: 'C# classes through using',
    files: {
      'Web/Home.cs': 'using Acme.Data;\nnamespace Acme.Web;\nclass Home {}',
      'Data/Pool.cs': 'namespace Acme.Data;\nclass Pool { void Take() {} }',
    },
    uses: { Pool: 'Data/Pool.cs:Pool', 'pool.Take': 'Data/Pool.cs:Pool.Take' },
  },
  {
    name: 'Rails constants',
    files: {
      'app/controllers/home.rb': 'class Home\nend\n',
      'app/models/api_key.rb': 'class APIKey\n  def self.issue\n  end\nend\n',
    },
    uses: { APIKey: 'app/models/api_key.rb:APIKey', 'APIKey.issue': 'app/models/api_key.rb:APIKey.issue' },
  },
  {
    name: 'PHP classes',
    files: {
      'app/Web/Home.php': '<?php\nnamespace App\\Web;\nuse App\\Models\\User as Person;\n',
      'app/Models/User.php': '<?php\nnamespace App\\Models;\nclass User { static function find() {} }\n',
    },
    uses: { 'Person.find': 'app/Models/User.php:User.find' },
  },
  {
    name: 'C declarations through nested includes',
    files: {
      'main.c': '#include "all.h"\n',
      'all.h': '#include "sum.h"\n',
      'sum.h': 'int sum(int a) { return a; }\n',
    },
    uses: { sum: 'sum.h:sum' },
  },
  {
    name: 'Dart names through exports and parts',
    files: {
      'main.dart': "import 'all.dart';\nimport 'cart.dart' as shop;\n",
      'all.dart': "export 'cart.dart';\n",
      'cart.dart': "part 'item.dart';\nclass Cart {}\n",
      'item.dart': "part of 'cart.dart';\nclass Item {}\n",
    },
    uses: { Cart: 'cart.dart:Cart', 'shop.Cart': 'cart.dart:Cart', Item: 'item.dart:Item' },
  },
];

test.each(CASES)('finds $name', async ({ files, uses }) => {
  const codebase = await openCodebase(files);
  const answers = {};
  for (const written of Object.keys(uses)) {
    const [name, qualifier] = written.split('.').reverse();
    const found = await codebase.findDefinitions(Object.keys(files)[0], { name, qualifier });
    answers[written] = found
      .map(
        ({ path, definition }) => `${path}:${[definition.owner, definition.name].filter(Boolean).join('.')}`,
      )
      .join(' ');
  }
  expect(answers).toEqual(uses);
});

test('finds a name behind a wide barrel, whose other files need no parsing', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `part${index}`);
  const codebase = await openCodebase({
    'main.ts': "import { part199 } from './all';",
    'all.ts': names.map((name) => `export * from './${name}';`).join('\n'),
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, `export const ${name} = 1;`])),
  });
  expect(await codebase.findDefinitions('main.ts', { name: 'part199' })).toMatchObject([
    { path: 'part199.ts' },
  ]);
});

test('has no outline of a link, a missing file or an unknown language', async () => {
  const codebase = await openCodebase({ 'a.ts': 'let a;', 'link.ts': { symlink: 'a.ts' }, 'notes.txt': 'a' });
  for (const path of ['link.ts', 'gone.ts', '../a.ts', 'notes.txt']) {
    expect(await codebase.outline(path)).toBeUndefined();
    expect(await codebase.findDefinitions(path, { name: 'a' })).toEqual([]);
  }
});
