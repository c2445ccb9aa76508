import ignore from 'ignore';

export type PathTest = (path: string) => boolean;

/** Matches as `.gitignore` does. */
export function matchPaths(patterns: readonly string[], { ignoreCase = false } = {}): PathTest {
  const matcher = ignore({ ignoreCase, allowRelativePaths: true }).add(patterns);
  return (path) => matcher.ignores(path);
}

const named = (patterns: string): PathTest => matchPaths(patterns.trim().split(/\s+/), { ignoreCase: true });

/** A folder named like a file must not pass everything in it off as that kind of file. */
function fileNamed(patterns: string): PathTest {
  const matches = named(patterns);
  return (path) => matches(path.slice(path.lastIndexOf('/') + 1));
}

export const isLockFile = fileNamed(`
  package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml bun.lock bun.lockb deno.lock Cargo.lock
  go.sum go.work.sum Gemfile.lock composer.lock poetry.lock uv.lock pdm.lock Pipfile.lock pubspec.lock
  Podfile.lock Package.resolved packages.lock.json gradle.lockfile mix.lock flake.lock .terraform.lock.hcl`);

const hasGeneratedName = fileNamed(`
  *.min.js *.min.css *.js.map *.css.map *.pb.go *.pb.gw.go *.pb.cc *.pb.h *_pb2.py *_pb2.pyi *_pb2_grpc.py
  *.g.dart *.freezed.dart *.g.cs *.designer.cs *.generated.* zz_generated*.go`);
const isInGeneratedFolder = named('node_modules/ __generated__/ /dist/ /vendor/');

/** Short on purpose: a wrong entry here hides real code. */
export const isGeneratedPath: PathTest = (path) => hasGeneratedName(path) || isInGeneratedFolder(path);

export const hasBinaryName = fileNamed(`
  *.png *.jpg *.jpeg *.gif *.webp *.avif *.ico *.psd *.pdf *.mp3 *.mp4 *.mov *.webm *.wav *.woff *.woff2 *.ttf
  *.otf *.zip *.gz *.tgz *.br *.xz *.7z *.jar *.wasm *.so *.dll *.dylib *.exe *.a *.bin *.onnx *.parquet *.sqlite`);

const hasManifestName = fileNamed(`
  package.json pnpm-workspace.yaml .npmrc .yarnrc.yml deno.json deno.jsonc go.mod go.work requirements*.txt
  requirements*.in constraints*.txt pyproject.toml setup.py setup.cfg Pipfile environment.yml Gemfile *.gemspec
  Cargo.toml pubspec.yaml composer.json pom.xml *.gradle *.gradle.kts *.versions.toml *.csproj *.fsproj
  Directory.*.props packages.config Podfile Package.swift mix.exs conanfile.* vcpkg.json .gitmodules`);
const isInRequirementsFolder = named('**/requirements/*.txt');

export const isManifest: PathTest = (path) =>
  hasManifestName(path) || isLockFile(path) || isInRequirementsFolder(path);

const hasProseName = fileNamed(`
  *.md *.markdown *.rst *.adoc README CHANGELOG CHANGES LICENSE NOTICE AUTHORS README.txt CHANGELOG.txt LICENSE.txt`);
const isTextInDocs = named('**/docs/**/*.txt **/doc/**/*.txt');

/** Not `.mdx`, which runs code, nor just any `.txt`, which can be `CMakeLists.txt`. */
export const isProse: PathTest = (path) =>
  hasProseName(path) || (isTextInDocs(path) && !/(^|\/)CMakeLists\.txt$/i.test(path) && !isManifest(path));

const isInTestFolder = named(
  'test/ tests/ __tests__/ __mocks__/ spec/ e2e/ testdata/ integration_test/ androidTest/ *.Tests/',
);
const TEST_NAME =
  /(^|\/)(test_[^/]*|conftest\.py|tests?\.\w+|[^/]*[._-](test|tests|spec|unittest)\.\w+|[^/]*[a-z\d](Tests?|IT)\.(java|kt|cs|php|swift))$/;

export const isTest: PathTest = (path) => TEST_NAME.test(path) || isInTestFolder(path);
