/** Each `text` is a whole manifest as a diff. `expected` holds the line and the title of each finding. */
export const CASES = [
  {
    file: 'package.json',
    name: 'bumps, aliases and sources',
    text: `
 {
   "dependencies": {
-    "express": "4.19.2",
-    "old": "npm:@acme/real@^0.3.0",
-    "qs": "^6.0.0"
+    "express": "5.1.0",
+    "old": "npm:@acme/real@^0.4.0",
+    "qs": "git+https://user:word@example.com/qs.git",
+    "zod": "^4.0.0"
   }
 }`,
    expected: [
      '3 Major bump: `express` 4.19.2 → 5.1.0',
      '4 Breaking bump: `@acme/real` ^0.3.0 → ^0.4.0',
      '5 New source: `qs` ^6.0.0 → `git+https://example.com/qs.git`',
      '6 New dependency: `zod` ^4.0.0',
    ],
  },
  {
    file: 'package.json',
    name: 'its own version, engines, moves, removals and workspaces',
    text: `
 {
-  "version": "1.0.0",
-  "engines": { "node": ">=18" },
-  "dependencies": {
-    "gone": "1.0.0",
-    "moved": "^2.0.0"
+  "version": "2.0.0",
+  "engines": { "node": ">=20" },
+  "devDependencies": {
+    "moved": "^2.5.0",
+    "ours": "workspace:^",
+    "near": "file:../near"
   }
 }`,
    expected: [],
  },
  {
    file: 'package.json',
    name: 'a change far below its section',
    text: `
 {
   "dependencies": {
     "a": "1.0.0",
     "b": "1.0.0",
     "c": "1.0.0",
+    "d": "^1.0.0",
     "e": "1.0.0"
   }
 }`,
    expected: ['6 New dependency: `d` ^1.0.0'],
  },
  {
    file: 'go.mod',
    name: 'paths, pseudo-versions, indirect and replaced modules',
    text: `
 module example.com/app
-go 1.21
+go 1.22
 require (
-	example.com/jwt/v4 v4.5.0
-	gopkg.in/yaml.v2 v2.4.0
-	example.com/exp v0.0.0-20230101000000-abcdefabcdef
-	example.com/used v1.0.0 // indirect
+	example.com/jwt/v5 v5.2.0
+	gopkg.in/yaml.v3 v3.0.1
+	example.com/exp v0.0.0-20240101000000-abcdefabcdef
+	example.com/used v1.0.0
+	example.com/deep v1.0.0 // indirect
+	example.com/near v0.0.0
 )
+require example.com/fresh v1.1.0
+exclude example.com/bad v1.0.0
+replace example.com/near => ../near
+require example.com/app/plugin v0.1.0`,
    expected: [
      '4 Major bump: `example.com/jwt/v5` v4.5.0 → v5.2.0',
      '5 Major bump: `gopkg.in/yaml.v3` v2.4.0 → v3.0.1',
      '11 New dependency: `example.com/fresh` v1.1.0',
    ],
  },
  {
    file: 'requirements-dev.txt',
    name: 'extras, markers, hashes and spellings',
    text: `
-Typing_Extensions==4.0
-celery[redis]==4.4 ; python_version < "3.9"
-httpx==0.27
-rich==13.0
-git+https://example.com/tool.git@v1
+typing-extensions==4.9  # was 3
+celery[redis,auth]==5.0rc1 ; python_version < "3.13" \\
+    --hash=sha256:0123
+-e git+https://example.com/httpx.git#egg=httpx
+rich==12.0
+git+https://example.com/tool.git@fix/crash
+-r base.txt
+-e ./near
+--index-url https://example.com/simple`,
    expected: [
      '2 Major bump: `celery` 4.4 → 5.0rc1',
      '4 New source: `httpx` 0.27 → `git+https://example.com/httpx.git#egg=httpx`',
      '5 Downgrade: `rich` 13.0 → 12.0',
    ],
  },
  {
    file: 'pyproject.toml',
    name: 'standard tables and Poetry',
    text: `
 [project]
 name = "app"
 dependencies = [
-  "pydantic>=1.10",
+  "pydantic>=2",
 ]
 [project.optional-dependencies]
+all = ["app[cli]"]
+cli = ["click"]
 [dependency-groups]
+test = ["pytest==8.0", { include-group = "lint" }]
 [tool.poetry.group.docs.dependencies]
-python = "^2.7"
-sphinx = "^6.0"
+python = "^3.9"
+sphinx = { version = "^7.0" }
+near = { path = "../near" }`,
    expected: [
      '4 Major bump: `pydantic` `>=1.10` → `>=2`',
      '8 New dependency: `click`',
      '10 New dependency: `pytest` 8.0',
      '13 Major bump: `sphinx` ^6.0 → ^7.0',
    ],
  },
  {
    file: 'Gemfile',
    name: 'ranges, options and blocks',
    text: `
-gem 'rails', '~> 6.1'
-gem 'puma', '~> 6.0'
-gem 'pg'
+gem "rails", "~> 7.0", ">= 7.0.4"
+gem "puma",
+  github: "acme/puma"
+# gem "later"
+group :test do
+  gem "pg", "~> 1.5"
+end
+path "engines" do
+  gem "near"
+end
+gem "rake", require: false`,
    expected: [
      '1 Major bump: `rails` `~> 6.1` → `~> 7.0, >= 7.0.4`',
      '3 New source: `puma` `~> 6.0` → `acme/puma`',
      '11 New dependency: `rake`',
    ],
  },
  {
    file: 'Cargo.toml',
    name: 'tables, targets, workspaces and renames',
    text: `
 [package]
-version = "0.1.0"
+version = "0.2.0"
 [dependencies]
-rand = "0.8"
+random = { package = "rand", version = "0.9" }
+near = { path = "../near", version = "1" }
+serde.workspace = true
 [dependencies.syn]
-version = "1"
+version = "2"
 [target.'cfg(unix)'.dev-dependencies]
+nix = "0.29"
 [workspace.dependencies]
+log = "0.4"`,
    expected: [
      '4 Breaking bump: `rand` 0.8 → 0.9',
      '8 Major bump: `syn` 1 → 2',
      '10 New dependency: `nix` 0.29',
      '12 New dependency: `log` 0.4',
    ],
  },
  {
    file: 'pubspec.yaml',
    name: 'SDKs, paths and repositories',
    text: `
 environment:
-  sdk: ^2.19.0
+  sdk: ^3.0.0
 dependencies:
-  http: ^0.13.0
-  intl: ^0.19.0
+  http: ^1.2.0
+  intl:
+    git:
+      url: https://example.com/intl.git
+  flutter:
+    sdk: flutter
+  near:
+    path: ../near`,
    expected: [
      '4 Major bump: `http` ^0.13.0 → ^1.2.0',
      '7 New source: `intl` ^0.19.0 → `https://example.com/intl.git`',
    ],
  },
];
