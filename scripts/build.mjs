import { mkdir, realpath, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import { GRAMMARS_FOLDER, readGrammarFiles } from './build/grammars.mjs';
import { renderLicences } from './build/licences.mjs';
import { promptsForEsbuild } from './build/prompts.mjs';
import { withoutToolkitProxy } from './build/unused-code.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

const ENTRIES = { index: join(ROOT, 'src/action.ts'), cli: join(ROOT, 'src/cli.ts') };

// Bundled CommonJS packages call require() for Node built-ins, and an ES module has none.
const REQUIRE_BANNER =
  "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);";

/** Replaces `outdir` with a bundle that needs nothing installed. A failed build leaves it as it was. */
export async function build(outdir) {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ENTRIES,
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    banner: { js: REQUIRE_BANNER },
    define: { BUNDLED_GRAMMARS: JSON.stringify(GRAMMARS_FOLDER) },
    plugins: [promptsForEsbuild(), withoutToolkitProxy()],
    // Identifiers stay, so stack traces have their function names; `keepNames` would set each at start-up.
    minifyWhitespace: true,
    minifySyntax: true,
    // The source line that Node prints stays short.
    lineLimit: 200,
    // Chunk hashes cover input paths, which must not depend on where node_modules really is.
    preserveSymlinks: true,
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const files = [
    ...outputFiles.map(({ path, text }) => [basename(path), text]),
    ['package.json', '{ "type": "module" }\n'],
    ['licenses.txt', await renderLicences(ROOT, metafile)],
    ...(await readGrammarFiles(ROOT)),
  ];

  await rm(outdir, { recursive: true, force: true });
  await mkdir(join(outdir, GRAMMARS_FOLDER), { recursive: true });
  for (const [name, content] of files) {
    const isScript = typeof content === 'string' && content.startsWith('#!');
    await writeFile(join(outdir, name), content, { mode: isScript ? 0o755 : 0o644 });
  }
}

if (process.argv[1] && (await realpath(process.argv[1])) === fileURLToPath(import.meta.url)) {
  await build(join(ROOT, 'dist'));
}
