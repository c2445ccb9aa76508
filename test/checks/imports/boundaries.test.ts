import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkBoundaries } from '../../../src/checks/imports/boundaries.ts';
import { bind } from '../../../src/checks/imports/patterns.ts';
import { runCheck } from './run-check.ts';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const DOCUMENTED = /```yaml\r?\n(.*?)```/s.exec(read('docs/boundaries.md'))[1];
const spots = ({ findings }) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`).sort();
const body = (name) => `export const ${name} = 1;\n`.repeat(12);

it.each([
  ['src/features/{f}/**', 'src/features/a/b/c.ts', { '{f}': 'a' }],
  ['src/features/{f}/**', 'src/features/index.ts', undefined],
  ['{n}.service.ts', 'a/b/user.service.ts', { '{n}': 'user' }],
  ['src/{n}/{n}.ts', 'src/a/b.ts', undefined],
  ['app/(shop)/[id]', 'app/(shop)/[id]/+page.ts', {}],
  ['db/', 'src/db/.hidden.ts', {}],
  ['/db', 'src/db/a.ts', undefined],
  ['**', 'a.ts', {}],
])('matches %s against %s', (pattern, path, expected) => {
  const found = bind([pattern], path);
  expect(found && Object.fromEntries(found)).toEqual(expected);
});

it('reports the forbidden imports that a change introduces, and no others', async () => {
  const result = await runCheck(checkBoundaries, {
    config: DOCUMENTED,
    base: {
      'tsconfig.json': '{"compilerOptions":{"paths":{"@app/*":["./src/*"]}}}',
      'src/a.controller.ts': body('a'),
      'src/relisted.service.ts': "import { a } from './a.controller';\n",
      'src/mover.ts': `import './a.controller';\n${body('m')}`,
      'src/old.service.ts': `import './a.controller';\n${body('o')}`,
      'src/helper.ts': body('h'),
      'src/user.service.ts': "import {\n  h,\n} from './helper';\n",
      'src/revived.service.ts': "/*\nimport './a.controller';\n*/\n",
      'src/features/c++/x.ts': body('x'),
      'src/features/pay/y.ts': body('y'),
    },
    head: {
      'src/new.service.ts': [
        "import { a } from './a.controller.js';",
        "export * from '@app/a.controller';",
        "const load = () => import('./a.controller');",
        "// import './a.controller';",
        'const text = "import \'moment\'";',
        "require('moment/locale/de');",
        "import 'momentum';",
      ].join('\n'),
      'src/new.test.ts': "import 'moment';\n",
      'src/relisted.service.ts': 'import {\n  a,\n  b,\n} from "@app/a.controller";\n',
      'src/mover.ts': null,
      'src/mover.service.ts': `import './a.controller';\n${body('m')}`,
      'src/old.service.ts': null,
      'src/renamed.service.ts': `import './a.controller';\n${body('o')}`,
      'src/helper.ts': null,
      'src/helper.controller.ts': body('h'),
      'src/user.service.ts': "import {\n  h,\n} from './helper.controller';\n",
      'src/revived.service.ts': "import './a.controller';\n",
      'src/features/c++/z.ts': "import './x';\nimport '../pay/y';\n",
      'src/huge.ts': `import 'moment';\n${'// padding\n'.repeat(92_000)}`,
      'src/page.vue': "<script>\nimport 'moment';\n</script>\n",
    },
  });
  const services = 'services-never-import-controllers';
  expect(spots(result)).toEqual([
    'src/features/c++/z.ts:2 features-stay-apart',
    `src/mover.service.ts:1 ${services}`,
    `src/new.service.ts:1 ${services}`,
    `src/new.service.ts:2 ${services}`,
    `src/new.service.ts:3 ${services}`,
    'src/new.service.ts:6 no-moment',
    `src/revived.service.ts:1 ${services}`,
    `src/user.service.ts:3 ${services}`,
  ]);
  expect(result.findings[0]).toMatchObject({ severity: 'critical', code: "import '../pay/y';" });
  expect(result.findings.find(({ rule }) => rule === 'no-moment').description).toMatch(/Use date-fns\.$/);
  expect(result.gaps).toEqual([expect.stringMatching(/^src\/huge.ts/), expect.stringMatching(/^src\/page/)]);
});

it('follows files and packages in every language', async () => {
  const result = await runCheck(checkBoundaries, {
    config: `boundaries:
      - { name: file, from: "**", deny: [db/, Db/, db.rs] }
      - name: package
        from: "**"
        include_tests: true
        deny_packages: [os.system, github.com/pkg, java.sql, serde-json, System.Data, http, json, boost, Monolog]`,
    base: {
      'go.mod': 'module x.io/m\n',
      'db/db.go': 'package db\n',
      'a.go': 'package m\nimport (\n\t"fmt"\n)\n',
      'py/db/__init__.py': '',
      'py/a.py': 'from os import (\n  path,\n)\n',
      'j/db/Row.java': 'package j.db;\nclass Row {}\n',
      'Cargo.toml': '[package]\nname = "m"\n',
      'src/lib.rs': '',
      'src/db.rs': '',
      'pubspec.yaml': 'name: m\n',
      'lib/db/row.dart': '',
      'db/row.rb': '',
      'db/row.h': '',
      'cs/Db/Row.cs': 'namespace M.Db;\n',
      'php/Db/Row.php': '<?php\nnamespace M\\Db;\n',
    },
    head: {
      'a.go':
        'package m\nimport (\n\t"fmt"\n\t"x.io/m/db"\n\te "github.com/pkg/errors"\n\t"github.com/pkgx/a"\n)\n',
      'py/a.py': 'from os import (\n  path,\n  system,\n)\n',
      'py/b.py': 'from .db import row\nimport os\n',
      'py/test_b.py': 'from .db import row\nfrom os import system\n',
      'j/A.java': 'package j;\nimport j.db.Row;\nimport java.sql.Date;\nimport java.sqlx.Date;\n',
      'j/B.kt': 'package j\nimport j.db.*\n',
      'src/a.rs': 'use serde_json::{Map, Value};\nfn f() { crate::db::open(); }\n',
      'lib/a.dart': "import 'package:m/db/row.dart';\nimport 'package:http/http.dart';\n",
      'a.rb': "require_relative 'db/row'\nrequire 'json/add'\n",
      'a.c': '#include "db/row.h"\n#include <boost/any.h>\n',
      'cs/A.cs': 'using M.Db;\nusing System.Data.Common;\nnamespace M;\n',
      'php/A.php': '<?php\nnamespace M;\nuse M\\Db\\Row;\nuse Monolog\\Logger;\n',
    },
  });
  const lines = (rule) => spots(result).flatMap((it) => (it.endsWith(rule) ? it.split(' ')[0] : []));
  expect(lines('file').join(' ')).toBe(
    'a.c:1 a.go:4 a.rb:1 cs/A.cs:1 j/A.java:2 j/B.kt:2 lib/a.dart:1 php/A.php:3 py/b.py:1 src/a.rs:2',
  );
  expect(lines('package').join(' ')).toBe(
    'a.c:2 a.go:5 a.rb:2 cs/A.cs:2 j/A.java:3 lib/a.dart:2 php/A.php:4 py/a.py:3 py/test_b.py:2 src/a.rs:1',
  );
});

it('checks what a diff alone shows, and names what it does not', async () => {
  const result = await runCheck(checkBoundaries, {
    config: DOCUMENTED,
    hasSnapshot: false,
    base: { 'src/a.service.ts': body('a') },
    head: {
      'src/a.service.ts': `${body('a')}import './a.controller';\n`,
      'src/b.service.ts': "import '@app/a.controller';\n",
      'src/c.ts': "import 'moment';\n",
    },
  });
  expect(spots(result)).toEqual([
    'src/a.service.ts:13 services-never-import-controllers',
    'src/c.ts:1 no-moment',
  ]);
  expect(result.gaps).toEqual([expect.stringContaining('src/b.service.ts')]);
});

it("holds this project's own layering", async () => {
  const result = await runCheck(checkBoundaries, {
    config: read('.github/ai-review/config.yml'),
    base: { 'src/cli.ts': '', 'src/tasks/run.ts': '', 'src/repo/git.ts': '' },
    head: {
      'src/plan/a.ts': ['crypto', 'fs/promises', '../repo/git.ts', '../tasks/run.ts', '../cli.ts', 'openai']
        .map((name) => `import '${name}';\n`)
        .join(''),
      'src/model/a.ts': "import '@anthropic-ai/sdk';\nimport '@actions/core';\n",
      'src/action.ts': "import '@actions/core';\nimport './tasks/run.ts';\n",
    },
  });
  expect(spots(result)).toEqual([
    'src/model/a.ts:2 only-the-github-host-knows-github',
    'src/plan/a.ts:2 the-core-is-pure',
    'src/plan/a.ts:3 the-core-is-pure',
    'src/plan/a.ts:4 only-entries-import-tasks',
    'src/plan/a.ts:5 nothing-imports-an-entry',
    'src/plan/a.ts:6 only-model-knows-a-provider',
  ]);
});
