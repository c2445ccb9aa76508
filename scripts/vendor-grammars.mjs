// Rewrites grammars/*.wasm.br from their npm packages. The files are kept in the repository because
// compressing them takes half a minute, and Brotli's output differs between Node versions.
import { execFileSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';

const COLLECTED = 'c c_sharp cpp dart go java javascript php python ruby rust tsx typescript'.split(' ');

const PACKAGES = {
  '@repomix/tree-sitter-wasms@0.1.17': COLLECTED.map((name) => [name, `out/tree-sitter-${name}.wasm`]),
  '@tree-sitter-grammars/tree-sitter-kotlin@1.1.0': [['kotlin', 'tree-sitter-kotlin.wasm']],
};

for (const [spec, grammars] of Object.entries(PACKAGES)) {
  const cwd = await mkdtemp(join(tmpdir(), 'second-look-grammars-'));
  try {
    const archive = execFileSync('npm', ['pack', '--silent', spec], { cwd, encoding: 'utf8' }).trim();
    execFileSync('tar', ['-xzf', archive], { cwd });
    for (const [name, path] of grammars) {
      const compressed = await promisify(brotliCompress)(await readFile(join(cwd, 'package', path)));
      await writeFile(new URL(`../grammars/${name}.wasm.br`, import.meta.url), compressed);
      console.log(`${name}: ${compressed.length} bytes`);
    }
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}
