import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, inject, it } from 'vitest';
import { LANGUAGES, languageOf } from '../../src/context/languages/table.ts';
import type { Definition, Import, Outline, Reference } from '../../src/context/outline.ts';
import { outlineOf } from '../../src/context/syntax/outline-of.ts';

interface Sample {
  path: string;
  text: string;
  package?: string;
  /** Each with its lines: comment, first, end of header, last. */
  definitions: string[];
  imports: string[];
  calls: string[];
}

const TYPESCRIPT: Sample = {
  path: 'cart.ts',
  text: `import pay, { type Card, tax as vat } from './pay.js';
import { type Row } from './row';
import type * as db from './db';
import old = require('old');
export * from './all';
export { a as b } from './a';
// import ghost from 'ghost';
const NOTE = "require('ghost') ghost()";

/** A cart. */
@Injectable()
export default class Cart {
  items = [];
  constructor(private store: Store) {}
  @Get()
  async total(
    card: Card,
  ) {
    const lazy = await import('./lazy');
    const local = 1;
    const round = (n) => n;
    return this.store?.sum<Row>(...vat(local));
  }
}
export type Id = import('./id').Id;
interface Store { sum(): number }`,
  definitions: [
    'value NOTE 7 8 8 8',
    'class Cart 10 12 12 24 default',
    'value Cart.items 13 13 13 13',
    'function Cart.constructor 14 14 14 14',
    'value Cart.store 14 14 14 14',
    'function Cart.total 15 16 18 23',
    'function round 21 21 21 21',
    'type Id 25 25 25 25',
    'type Store 26 26 26 26',
    'function Store.sum 26 26 26 26',
  ],
  imports: [
    './pay.js default>pay Card>Card tax>vat',
    './row Row>Row isTypeOnly',
    './db *>db isTypeOnly',
    'old *>old',
    './all isWildcard isReexport',
    './a a>b isReexport',
    './lazy *>lazy isDeferred',
    './id isTypeOnly isDeferred',
  ],
  calls: ['Injectable', 'Get', 'store.sum', 'vat'],
};

const SAMPLES: Record<string, Sample> = {
  typescript: TYPESCRIPT,
  tsx: {
    path: 'page.tsx',
    text: `import './page.css';
const Page = ({ id }: Props) => {
  return <ui.Card title="ghost()"><Price id={id} /></ui.Card>;
};
export default Page;`,
    definitions: ['function Page 2 2 2 4 default'],
    imports: ['./page.css'],
    calls: ['ui.Card', 'Price'],
  },
  javascript: {
    path: 'cart.cjs',
    text: `const { sum, tax: vat } = require('./sum');
const join = require(\`path\`).join;
require(\`./\${ghost}\`);
exports.limit = 3;
exports.total = function () {
  // The end.
  return require('./late').run(sum);
};
class Cart { #add = () => 1 }
module.exports = Cart;`,
    definitions: [
      'value limit 4 4 4 4',
      'function total 5 5 5 8',
      'class Cart 9 9 9 9 default',
      'function Cart.#add 9 9 9 9',
    ],
    imports: ['./sum sum>sum tax>vat', 'path join>join', './late isDeferred'],
    calls: ['require', '.run'],
  },
  python: {
    path: 'cart.py',
    text: `from ..a.b import c as d, e
import shop.db as db, os.path
from . import *
if TYPE_CHECKING:
    from .row import Row
else:
    import plain
LIMIT = "import ghost"

@dataclass
class Cart:
    # What it holds.
    items: list
    def total(self,
              card) -> Money:
        # import ghost
        import late
        local = 1
        return db.add(local)`,
    definitions: [
      'value LIMIT 8 8 8 8',
      'class Cart 10 11 11 19',
      'value Cart.items 12 13 13 13',
      'function Cart.total 14 14 15 19',
    ],
    imports: [
      '..a.b c>d e>e',
      'shop.db *>db',
      'os.path *>path',
      '. isWildcard',
      '.row Row>Row isTypeOnly',
      'plain *>plain',
      'late *>late isDeferred',
    ],
    calls: ['db.add'],
  },
  go: {
    path: 'cart.go',
    text: `package cart
import (
	"example.com/pay/v2"
	store "example.com/db"
	. "example.com/all"
)
const (
	Limit = 3
	Note = "ghost()"
)
// Cart holds items.
type Cart[T any] struct {
	Items []T
}
func (c *Cart[T]) Total() int {
	var local = 1
	return pay.Sum(round(local))
}`,
    package: 'cart',
    definitions: [
      'value Limit 8 8 8 8',
      'value Note 9 9 9 9',
      'class Cart 11 12 12 14',
      'value Cart.Items 13 13 13 13',
      'function Cart.Total 15 15 15 18',
    ],
    imports: ['example.com/pay/v2 *>pay', 'example.com/db *>store', 'example.com/all isWildcard'],
    calls: ['pay.Sum', 'round'],
  },
  java: {
    path: 'Cart.java',
    text: `package com.acme;
import com.acme.pay.Card;
import static com.acme.Sums.*;
/** import ghost.Ghost; */
@Service
public class Cart {
  private int limit = 3;
  @Override
  public int total() {
    int local = 1;
    return this.add(new Card<>(local));
  }
}`,
    package: 'com.acme',
    definitions: ['class Cart 4 6 6 13', 'value Cart.limit 7 7 7 7', 'function Cart.total 8 9 9 12'],
    imports: ['com.acme.pay.Card Card>Card', 'com.acme.Sums isWildcard'],
    calls: ['this.add', 'Card'],
  },
  rust: {
    path: 'cart.rs',
    text: `pub use crate::db::{self, Pool as P, /* ghost, */ rows::{Row, *}};
mod pay;
/// A cart.
#[derive]
pub struct Cart {
    limit: u8,
}
impl<T> Total for Cart<T> {
    fn total(&self) -> u8 {
        let local = "crate::ghost";
        log!(crate::tax::rate(local))
    }
}
mod tests {
    use super::*;
    use super::super::Shop;
}`,
    definitions: ['class Cart 3 5 5 7', 'value Cart.limit 6 6 6 6', 'function Cart.total 9 9 9 12'],
    imports: [
      'crate::db db>db isReexport',
      'crate::db::Pool Pool>P isReexport',
      'crate::db::rows::Row Row>Row isReexport',
      'crate::db::rows isWildcard isReexport',
      'self::pay *>pay isDeferred',
      'crate::tax::rate rate>rate isDeferred',
      'self isWildcard',
      'super::Shop Shop>Shop',
    ],
    calls: ['log', 'tax.rate'],
  },
  csharp: {
    path: 'Cart.cs',
    text: `using Acme.Pay;
using Db = Acme.Store;
namespace Acme.Shop;
// using Ghost;
[Service]
public class Cart
{
    public int Limit { get; }
    public int Total()
    {
        var local = 1;
        return Db.Sum<int>(local);
    }
}`,
    package: 'Acme.Shop',
    definitions: ['class Cart 4 6 6 14', 'value Cart.Limit 8 8 8 8', 'function Cart.Total 9 9 9 13'],
    imports: ['Acme.Pay isWildcard', 'Acme.Store *>Db'],
    calls: ['Db.Sum'],
  },
  ruby: {
    path: 'cart.rb',
    text: `require 'json'
require_relative 'pay'
require_relative "#{ghost}/x"
module Shop
  # require 'ghost'
  class Cart < Base
    LIMIT = 3
    def total(card)
      local = 1
      Pay::Card.charge local
    end
  end
end`,
    definitions: [
      'class Shop 4 4 4 13',
      'class Shop.Cart 5 6 6 12',
      'value Cart.LIMIT 7 7 7 7',
      'function Cart.total 8 8 8 11',
    ],
    imports: ['json isWildcard', './pay isWildcard'],
    calls: ['require_relative', 'Card.charge'],
  },
  php: {
    path: 'Cart.php',
    text: `<?php
namespace App\\Shop;
use App\\Models\\{User, Card as C};
require_once __DIR__ . '/../boot.php';
include $ghost . '/x.php';
include('view.php');
class Cart {
  use Sums;
  private int $limit = 3;
  /** use Ghost; */
  public function total() {
    $local = 1;
    return $this->add($local . User::find());
  }
}`,
    package: 'App\\Shop',
    definitions: ['class Cart 7 7 7 15', 'value Cart.limit 9 9 9 9', 'function Cart.total 10 11 11 14'],
    imports: [
      'App\\Models\\User User>User',
      'App\\Models\\Card Card>C',
      '../boot.php isWildcard',
      './view.php isWildcard',
    ],
    calls: ['this.add', 'User.find'],
  },
  c: {
    path: 'cart.c',
    text: `#include "pay.h"
#include <stdio.h>
#define LIMIT 3
struct cart {
  int (*add)(int);
};
char **names(void);
/* #include "ghost.h" */
static int *
total(struct cart *c)
{
  int local = 1;
  return c->add(local);
}`,
    definitions: [
      'value LIMIT 3 3 3 3',
      'class cart 4 4 4 6',
      'value cart.add 5 5 5 5',
      'function names 7 7 7 7',
      'function total 8 9 10 14',
    ],
    imports: ['pay.h isWildcard', '<stdio.h> isWildcard'],
    calls: ['c.add'],
  },
  cpp: {
    path: 'cart.cpp',
    text: `#include "cart.h"
namespace shop {
template <class T>
class Cart {
  int limit;
  T& total();
};
// #include "ghost.h"
int& Cart<int>::total() {
  Lock local(mutex);
  return pay::sum<int>(limit);
}
}`,
    package: 'shop',
    definitions: [
      'class Cart 3 3 4 7',
      'value Cart.limit 5 5 5 5',
      'function Cart.total 6 6 6 6',
      'function Cart.total 8 9 9 12',
    ],
    imports: ['cart.h isWildcard'],
    calls: ['pay.sum'],
  },
  dart: {
    path: 'cart.dart',
    text: `import 'package:shop/pay.dart' as pay;
import 'row.dart' show Row;
export 'all.dart';
const limit = 3;
/// import 'ghost.dart';
class Cart {
  final int size;
  Cart.empty(this.size);
  @override
  int total() {
    final local = 1;
    return pay.sum(local);
  }
  int get count => 1;
}
void main() {
  run();
}`,
    definitions: [
      'value limit 4 4 4 4',
      'class Cart 5 6 6 15',
      'value Cart.size 7 7 7 7',
      'function Cart.empty 8 8 8 8',
      'function Cart.total 9 10 10 13',
      'function Cart.count 14 14 14 14',
      'function main 16 16 16 18',
    ],
    imports: ['package:shop/pay.dart *>pay', 'row.dart Row>Row', 'all.dart isWildcard isReexport'],
    calls: ['pay.sum', 'run'],
  },
  kotlin: {
    path: 'Cart.kt',
    text: `package com.acme
import com.acme.pay.Card as C
import com.acme.sums.*

// import ghost.Ghost
@Service
class Cart(val limit: Int, size: Int) {
  fun total(): Int {
    val local = 1
    return items?.sumOf { local }
  }
}
fun Cart.clear() = reset()
`,
    package: 'com.acme',
    definitions: [
      'class Cart 5 7 7 12',
      'value Cart.limit 7 7 7 7',
      'function Cart.total 8 8 8 11',
      'function Cart.clear 13 13 13 13',
    ],
    imports: ['com.acme.pay.Card Card>C', 'com.acme.sums isWildcard'],
    calls: ['items.sumOf', 'reset'],
  },
};

function showDefinition(definition: Definition) {
  const { kind, owner, name, docLine, line, signatureEndLine, endLine, isDefaultExport } = definition;
  const lines = [docLine, line, signatureEndLine, endLine].join(' ');
  return `${kind} ${owner ? `${owner}.` : ''}${name} ${lines}${isDefaultExport ? ' default' : ''}`;
}

function showImport({ specifier, names, ...rest }: Import) {
  const flags = Object.entries(rest).flatMap(([flag, value]) => (value === true ? flag : []));
  return [specifier, ...names.map(({ imported, local }) => `${imported}>${local}`), ...flags].join(' ');
}

function showReference({ qualifier, name }: Reference) {
  return qualifier === undefined ? name : `${qualifier}.${name}`;
}

async function outline(path: string, text: string): Promise<Outline> {
  const result = await outlineOf(path, text);
  if (!result) throw new Error(`${path} has no outline`);
  return result;
}

describe.each(LANGUAGES)('$name', ({ name, grammar }) => {
  const { path, text, ...expected } = SAMPLES[name];

  it('finds definitions, imports and calls, and none in comments or strings', async () => {
    const found = await outline(path, text);

    expect(found.language).toBe(name);
    expect({
      package: found.package,
      definitions: found.definitions.map(showDefinition),
      imports: found.imports.map(showImport),
      calls: found.references.filter(({ isCall }) => isCall).map(showReference),
    }).toEqual(expected);
  });

  it('gives the same outline with Windows line ends', async () => {
    expect(await outline(path, text.replaceAll('\n', '\r\n'))).toEqual(await outline(path, text));
  });

  it('still finds the first import of a file that is cut short', async () => {
    const { imports } = await outline(path, text.slice(0, -12));

    expect(showImport(imports[0])).toBe(expected.imports[0]);
  });

  it('has its grammar in the bundle', async () => {
    expect(await readdir(join(inject('bundleDir'), 'grammars'))).toContain(`${grammar}.wasm.br`);
  });
});

it('gives the lines of an import that spans several', async () => {
  const { imports } = await outline('a.ts', "\nimport {\n  a,\n} from 'a';");

  expect(imports).toMatchObject([{ line: 2, endLine: 4 }]);
});

it('reads a qualifier across comments, lines and wide characters', async () => {
  const { references } = await outline('a.ts', "'🛒é'; cart // Its sum.\n  .total; // Done.\nnext");

  expect(references).toEqual([
    { name: 'cart', line: 1, isCall: false },
    { name: 'total', qualifier: 'cart', line: 2, isCall: false },
    { name: 'next', line: 3, isCall: false },
  ]);
});

it.each([
  ['src/A.PY', 'python'],
  ['types.d.ts', 'typescript'],
  ['cart.h', 'cpp'],
  ['notes.md', undefined],
  ['next.js/Makefile', undefined],
])('takes %s to be %s', (path, name) => {
  expect(languageOf(path)?.name).toBe(name);
});

it('has no outline for an unknown language or a huge file', async () => {
  expect(await outlineOf('notes.md', '# Notes')).toBeUndefined();
  expect(await outlineOf('data.ts', ' '.repeat(1_000_001))).toBeUndefined();
});

it('gives up on a file that takes too long, and reads the next one as usual', async () => {
  expect(await outlineOf('slow.ts', `let ${'a,'.repeat(100_000)}a;`)).toBeUndefined();

  const { definitions } = await outline(TYPESCRIPT.path, TYPESCRIPT.text);
  expect(definitions.map(showDefinition)).toEqual(TYPESCRIPT.definitions);
});

it.each([300, 1019])('survives a heredoc name of %i letters, which crashes the grammar', async (length) => {
  expect(await outlineOf('odd.rb', `run(<<${'A'.repeat(length)})\nx\n`)).toBeUndefined();
  // Collecting the parser that crashed would throw where nothing can catch it, and so fail this run.
  setFlagsFromString('--expose-gc');
  await setImmediate();
  runInNewContext('gc')();
  await setTimeout(10);

  const { definitions } = await outline(SAMPLES.ruby.path, SAMPLES.ruby.text);
  expect(definitions.map(showDefinition)).toEqual(SAMPLES.ruby.definitions);
});
