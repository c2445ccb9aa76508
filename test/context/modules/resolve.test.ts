import { expect, test } from 'vitest';
import { openCodebase } from './open-codebase.ts';

const json = JSON.stringify;
const empty = (paths) => Object.fromEntries(paths.split(/\s+/).map((path) => [path, '\n']));

/** An import is its specifier, then any names or `*`. An answer is its files, then any `[package]`. */
const CASES = [
  {
    name: 'relative JavaScript paths',
    from: 'src/a/main.ts',
    files: {
      ...empty('src/a/b.ts src/a/c.js src/a.ts src/a/index.ts src/d/index.tsx src/e.mts src/f.service.ts'),
      'src/a/link.ts': { symlink: 'b.ts' },
    },
    imports: {
      './b': 'src/a/b.ts',
      './b.js': 'src/a/b.ts',
      './c.js?raw': 'src/a/c.js',
      '.': 'src/a/index.ts',
      '../d': 'src/d/index.tsx',
      '../e.mjs': 'src/e.mts',
      '../f.service': 'src/f.service.ts',
      '@/d': 'src/d/index.tsx',
      './link': '',
      '../../../src/a/b': '',
      '/src/a/b': '',
      'moment/locale/de': '[moment]',
      '@scope/pkg/deep': '[@scope/pkg]',
      'node:fs/promises': '[node:fs]',
    },
  },
  {
    name: 'tsconfig aliases through a cycle of extends, with comments and a BOM',
    from: 'app/src/main.ts',
    files: {
      'app/tsconfig.json': '\uFEFF{ // ours\n "extends": ["@tsconfig/absent", "../config/base"], }',
      'app/tsconfig.app.json': json({ compilerOptions: { paths: { '$db/*': ['../db/*'] } } }),
      'config/base.json': json({
        extends: '../app/tsconfig.json',
        compilerOptions: {
          baseUrl: '..',
          paths: { '@x/*': ['gone/*', 'libs/*'], '@x/db/*': ['db/*'], one: ['db/pool.ts'] },
        },
      }),
      ...empty('libs/cart.ts libs/db/pool.ts db/pool.ts'),
    },
    imports: {
      '@x/cart': 'libs/cart.ts',
      '@x/db/pool.js': 'db/pool.ts',
      one: 'db/pool.ts',
      '$db/pool': 'db/pool.ts',
      'libs/cart': 'libs/cart.ts',
      constructor: '[constructor]',
    },
  },
  {
    name: 'workspaces that are not built, and private imports',
    from: 'apps/web/main.ts',
    files: {
      'package.json': json({ workspaces: ['packages/*', '!packages/old'] }),
      'pnpm-workspace.yaml': 'packages:\n  - "tools/**"\n',
      'apps/web/package.json': json({ imports: { '#db/*': './db/*.js', '#time': 'dayjs' } }),
      'packages/ui/package.json': json({
        name: '@acme/ui',
        exports: {
          '.': { types: './dist/index.d.ts', import: './dist/index.mjs' },
          './*': './dist/esm/parts/*.js',
        },
      }),
      'packages/old/package.json': json({ name: 'old' }),
      'tools/a/b/package.json': json({ name: 'tool', main: 'lib/run.js' }),
      ...empty('packages/ui/src/index.ts packages/ui/src/parts/box.tsx packages/old/index.js'),
      ...empty('tools/a/b/src/run.ts apps/web/db/pool.ts'),
    },
    imports: {
      '@acme/ui': 'packages/ui/src/index.ts [@acme/ui]',
      '@acme/ui/box': 'packages/ui/src/parts/box.tsx [@acme/ui]',
      tool: 'tools/a/b/src/run.ts [tool]',
      old: '[old]',
      '#db/pool': 'apps/web/db/pool.ts',
      '#time': '[dayjs]',
    },
  },
  {
    name: 'past malformed manifests',
    from: 'a/main.ts',
    files: {
      'a/package.json': '{ "name": ',
      'a/tsconfig.json': json({ extends: 7, compilerOptions: { baseUrl: [], paths: { x: null, '*': 3 } } }),
      'package.json': json({ workspaces: ['', '!', '[', 4, `${'*a'.repeat(40)}b`], dependencies: null }),
      'pnpm-workspace.yaml': 'packages: *gone',
      ...empty(`${'a'.repeat(80)}/index.js`),
    },
    imports: { x: '[x]', '#y': '' },
  },
  {
    name: 'Python packages in a src layout',
    from: 'api/src/shop/web/views.py',
    files: empty(
      'api/src/shop/__init__.py api/src/shop/web/__init__.py api/src/shop/web/json.py api/src/shop/db/__init__.py api/src/shop/db/pool.py',
    ),
    imports: {
      '. json': 'api/src/shop/web/json.py',
      '..db.pool Pool': 'api/src/shop/db/pool.py',
      '..db pool connect': 'api/src/shop/db/pool.py api/src/shop/db/__init__.py',
      'shop.db *': 'api/src/shop/db/__init__.py',
      json: '[json]',
      'django.db models': '[django]',
      '........shop x': '',
    },
  },
  {
    name: 'Go modules, nested, replaced and in a workspace',
    from: 'svc/cmd/main.go',
    files: {
      'go.mod': 'module example.com/top\n',
      'go.work': 'go 1.22\r\nuse (\r\n\t./used\r\n)\r\n',
      'used/go.mod': 'module example.com/used\n',
      'svc/go.mod':
        '\uFEFFmodule example.com/svc/v2 // ours\r\nreplace (\r\n\tother.org/lib v1.0.0 => ../fork\r\n)\r\n',
      ...empty(
        'svc/db/a.go svc/db/b.go svc/db/a_test.go fork/x/x.go log/log.go used/u.go svc/cmd/b.go svc/cmd/b_test.go',
      ),
    },
    imports: {
      'example.com/svc/v2/db': 'svc/db/a.go svc/db/b.go',
      'example.com/svc/v2/gone': '',
      'example.com/top/log': 'log/log.go [example.com/top/log]',
      'example.com/used': 'used/u.go [example.com/used]',
      'other.org/lib/x': 'fork/x/x.go [other.org/lib/x]',
      log: '[log]',
    },
    siblings: ['svc/cmd/b.go'],
  },
  {
    name: 'Java and Kotlin across Maven and Gradle modules',
    from: 'web/src/test/java/com/acme/PageTest.java',
    text: 'package com.acme;\n',
    files: {
      'pom.xml': '<module>web</module><module>libs</module>',
      'libs/pom.xml': '<module>core</module><module>..</module>',
      'settings.gradle.kts': 'include(":kit:text")',
      'kit/text/src/main/kotlin/com/acme/text/Words.kt': 'package com.acme.text\nfun String.slug() = this\n',
      'kit/text/src/main/kotlin/com/acme/text/Uses.kt': 'package com.acme.text\nval x = "".slug()\n',
      ...empty('web/src/main/java/com/acme/Page.java libs/core/src/main/java/com/acme/db/Pool.java'),
    },
    imports: {
      'com.acme.db.Pool': 'libs/core/src/main/java/com/acme/db/Pool.java',
      'com.acme.db.Pool.Lease.take': 'libs/core/src/main/java/com/acme/db/Pool.java',
      'com.acme.db *': 'libs/core/src/main/java/com/acme/db/Pool.java',
      'com.acme.text.slug': 'kit/text/src/main/kotlin/com/acme/text/Words.kt',
      'java.util.List': '[java.util.List]',
    },
    siblings: ['web/src/main/java/com/acme/Page.java'],
  },
  {
    name: 'Rust modules and workspace crates',
    from: 'app/src/web/page.rs',
    files: {
      'Cargo.toml': '[workspace]\nmembers = ["app", "crates/*"]\n',
      'app/Cargo.toml': '[package\n',
      'crates/base/Cargo.toml': '[package]\nname = "acme-base"\n',
      ...empty('app/src/lib.rs app/src/db.rs app/src/web/mod.rs app/src/web/page/head.rs'),
      ...empty('crates/base/src/lib.rs crates/base/src/time/mod.rs'),
    },
    imports: {
      'crate::db::Pool': 'app/src/db.rs',
      'crate::Error': 'app/src/lib.rs',
      'super::Route': 'app/src/web/mod.rs',
      'super::super::db': 'app/src/db.rs',
      'self::head': 'app/src/web/page/head.rs',
      'head::Title': 'app/src/web/page/head.rs',
      'acme_base::time::Clock': 'crates/base/src/time/mod.rs [acme_base]',
      'serde::Serialize': '[serde]',
    },
  },
  {
    name: 'C# namespaces across projects',
    from: 'Web/Pages/Home.cs',
    text: 'namespace Acme.Web.Pages;\n',
    files: {
      'Web/Acme.Web.csproj': '<ProjectReference Include="..\\Data\\Data.csproj" />',
      'Data/Data.csproj': '<RootNamespace>Acme.Store</RootNamespace>',
      ...empty('Web/Startup.cs Web/Pages/About.cs Web/Auth/User.cs Data/Sql/Pool.cs'),
    },
    imports: {
      'Acme.Web.Auth *': 'Web/Auth/User.cs',
      'Acme.Store.Sql *': 'Data/Sql/Pool.cs',
      'Acme.Store.Sql.Pool *': 'Data/Sql/Pool.cs',
      'System.Linq *': '[System.Linq]',
    },
    siblings: ['Web/Pages/About.cs', 'Web/Startup.cs'],
  },
  {
    name: 'Ruby requires',
    from: 'bin/run.rb',
    files: empty('bin/setup.rb lib/shop/cart.rb'),
    imports: { './setup': 'bin/setup.rb', 'shop/cart': 'lib/shop/cart.rb', 'rails/all': '[rails]' },
  },
  {
    name: 'PHP autoloading',
    from: 'tests/Models/UserTest.php',
    text: '<?php\nnamespace App\\Models;\n',
    files: {
      'composer.json': json({ autoload: { 'psr-4': { 'App\\': ['gone/', 'app/'] } } }),
      ...empty('app/Models/User.php tests/boot.php'),
    },
    imports: {
      'App\\Models\\User': 'app/Models/User.php',
      './../boot.php': 'tests/boot.php',
      'Carbon\\Carbon': '[Carbon\\Carbon]',
    },
    siblings: ['app/Models/User.php'],
  },
  {
    name: 'C includes',
    from: 'src/net/socket.c',
    files: empty('src/net/time.h src/log.h include/acme/api.h include/net/socket.h'),
    imports: {
      'time.h': 'src/net/time.h',
      '<time.h>': '[time.h]',
      'log.h': 'src/log.h',
      '<acme/api.h>': 'include/acme/api.h',
    },
    siblings: ['include/net/socket.h'],
  },
  {
    name: 'Dart packages and parts',
    from: 'app/lib/cart/item.dart',
    text: "part of 'cart.dart';\n",
    files: {
      'app/pubspec.yaml': 'name: app\ndependencies:\n  kit:\n    path: ../kit\n',
      'kit/pubspec.yaml': 'name: kit\n',
      'app/lib/cart/cart.dart': "part 'item.dart';\npart 'total.dart';\n",
      ...empty('app/lib/cart/total.dart kit/lib/kit.dart'),
    },
    imports: {
      'total.dart': 'app/lib/cart/total.dart',
      'package:app/cart/cart.dart': 'app/lib/cart/cart.dart',
      'package:kit/kit.dart': 'kit/lib/kit.dart [kit]',
      'package:http/http.dart': '[http]',
    },
    siblings: ['app/lib/cart/cart.dart', 'app/lib/cart/total.dart'],
  },
];

test.each(CASES)('resolves $name', async ({ from, text = '\n', files, imports, siblings = [] }) => {
  const codebase = await openCodebase({ ...files, [from]: text });
  const answers = {};
  for (const written of Object.keys(imports)) {
    const [specifier, ...words] = written.split(' ');
    const names = words.filter((word) => word !== '*').map((word) => ({ imported: word, local: word }));
    const found = await codebase.resolve(from, { specifier, names, isWildcard: words.includes('*') });
    answers[written] = [...found.files, ...(found.package ? [`[${found.package}]`] : [])].join(' ');
  }
  expect(answers).toEqual(imports);
  expect(await codebase.siblings(from)).toEqual(siblings);
});
