import { mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Command } from 'commander';
import * as esbuild from 'esbuild';
import { build } from '../scripts/build.mjs';

/** The rows use the tests' loopback services, which are TypeScript, and Node 20 cannot load that. */
async function loadTable(scratch) {
  const outfile = join(scratch, 'table.mjs');
  await esbuild.build({
    entryPoints: [fileURLToPath(new URL('table.mjs', import.meta.url))],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  await symlink(
    fileURLToPath(new URL('../node_modules', import.meta.url)),
    join(scratch, 'node_modules'),
    'junction',
  );
  return import(pathToFileURL(outfile).href);
}

const options = new Command('npm run bench --')
  .description('Measures speed against loopback services, and prints a Markdown table.')
  .option('--only <names...>', 'Measure these rows alone.')
  .option('--cases <file>', 'Real pull requests, in the form that `second-look eval` reads.')
  .option('--clones <folder>', 'Holds a clone for each case, named by its id and checked out at its head.')
  .option('--peer <path>', 'The native binary of Open Code Review.')
  .parse()
  .opts();

const scratch = await mkdtemp(join(tmpdir(), 'second-look-bench-'));
try {
  const bundle = join(scratch, 'dist');
  const [{ printTable }] = await Promise.all([loadTable(scratch), build(bundle)]);
  await printTable({ ...options, scratch, bundle });
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
} finally {
  await rm(scratch, { recursive: true, force: true });
}
