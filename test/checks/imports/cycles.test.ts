import { expect, it } from 'vitest';
import { checkCycles } from '../../../src/checks/imports/cycles.ts';
import { runCheck } from './run-check.ts';

const paths = ({ findings }) =>
  findings.map(({ description }) => description.split('. ')[0].replaceAll('`', ''));
const imports = (...names) => names.map((name) => `import './${name}';\n`).join('');
const BODY = 'export const one = 1;\n'.repeat(12);

it('shows the shortest cycle that a new import closes, once', async () => {
  const result = await runCheck(checkCycles, {
    base: {
      'ts/a.ts': BODY,
      'ts/b.ts': imports('long', 'c'),
      'ts/long.ts': imports('c'),
      'ts/c.ts': imports('a'),
      'hoisted/a.js': "function f() {\n  require('./b');\n}\n",
      'hoisted/b.js': "require('./a');\n",
      'listed/a.ts': "import {\n  T,\n} from './b';\nlet t: T;\n",
      'listed/b.ts': `${imports('a')}export type T = 1;\nexport enum E { X }\n`,
      'py/b.py': 'import os, a\n',
      'go.mod': 'module x.io/m\n',
      'go/b/b.go': 'package b\nimport "x.io/m/go/a"\n',
      'go/a/a.go': 'package a\n',
    },
    head: {
      'ts/a.ts': BODY + imports('b'),
      'both/a.ts': imports('b', 'c'),
      'both/c.ts': imports('a'),
      'both/b.ts': imports('a'),
      'hoisted/a.js': "require('./b');\n",
      'listed/a.ts': "import {\n  T,\n  E,\n} from './b';\nlet t: T = E.X;\n",
      'py/a.py': 'from . import (\n  b,\n)\n',
      'go/a/other.go': 'package a\nimport (\n\t"x.io/m/go/b"\n)\n',
      'rb/a.rb': "require_relative 'b'\n",
      'rb/b.rb': "require_relative 'a'\n",
      'c/a.h': '#include "b.h"\n',
      'c/b.h': '#include "a.h"\n',
    },
  });
  expect(paths(result)).toEqual([
    'both/a.ts → both/b.ts → both/a.ts',
    'c/a.h → c/b.h → c/a.h',
    'go/a → go/b → go/a',
    'hoisted/a.js → hoisted/b.js → hoisted/a.js',
    'listed/a.ts → listed/b.ts → listed/a.ts',
    'py/a.py → py/b.py → py/a.py',
    'rb/a.rb → rb/b.rb → rb/a.rb',
    'ts/a.ts → ts/b.ts → ts/c.ts → ts/a.ts',
  ]);
  expect(result.findings.at(-1)).toMatchObject({ source: 'cycles', severity: 'major', line: 13 });
});

it('is silent about cycles that are harmless or were there before', async () => {
  const closers = {
    marked: "import type { T } from './b';\n",
    unmarked: "import { T, C } from './b';\nlet t: T;\nlet c: C[];\n",
    deferred: "export const f = () => require('./b');\nimport('./b');\n",
    comment: "/*\nimport './b';\n*/\n",
  };
  const each = (make) => Object.fromEntries(Object.entries(closers).map(make));
  const result = await runCheck(checkCycles, {
    base: {
      ...each(([name]) => [`${name}/b.ts`, `${imports('a')}export interface T {}\nexport class C {}\n`]),
      'moved/a.ts': imports('b') + BODY,
      'moved/b.ts': imports('a'),
      'split/a.ts': imports('b'),
      'split/b.ts': imports('a'),
      'tangle/a.ts': imports('b'),
      'tangle/b.ts': imports('c'),
      'tangle/c.ts': imports('a'),
      'py/b.py': 'from a import x\n',
      'go.mod': 'module x.io/m\n',
      'go/b/b.go': 'package b\nimport "x.io/m/go/a"\n',
      'go/a/a.go': 'package a\n',
    },
    head: {
      ...each(([name, text]) => [`${name}/a.ts`, text]),
      'moved/a.ts': null,
      'moved/z.ts': imports('b') + BODY,
      'moved/b.ts': imports('z'),
      'split/a.ts': imports('part'),
      'split/part.ts': `${imports('b')}export {};\n`,
      'tangle/a.ts': imports('b', 'c'),
      'py/a.py':
        'if TYPE_CHECKING:\n  import b\ndef f():\n  import b\nif __name__ == "__main__":\n  import b\n',
      'go/a/a_test.go': 'package a_test\nimport "x.io/m/go/b"\n',
      'go/a/gen.go': '//go:build ignore\npackage main\nimport "x.io/m/go/b"\n',
      'j/A.java': 'package j;\nimport j.B;\n',
      'j/B.java': 'package j;\nimport j.A;\n',
    },
  });
  expect(paths(result)).toEqual([]);
});
