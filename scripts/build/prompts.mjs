import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const MODULE_ID = 'second-look:prompts';
const PROMPTS_DIR = fileURLToPath(new URL('../../prompts', import.meta.url));

/** The source of the module that `src/prompts.d.ts` declares: the same bytes on every platform. */
function renderPromptsModule() {
  const paths = readdirSync(PROMPTS_DIR, { recursive: true });
  const prompts = paths
    .filter((path) => path.endsWith('.md'))
    .map((path) => path.replaceAll(sep, '/'))
    .sort((a, b) => (a < b ? -1 : 1))
    .map((path) => [path, readFileSync(join(PROMPTS_DIR, path), 'utf8').replaceAll('\r\n', '\n')]);
  return `export default ${JSON.stringify(Object.fromEntries(prompts))};`;
}

export function promptsForEsbuild() {
  return {
    name: MODULE_ID,
    setup(build) {
      const filter = new RegExp(`^${MODULE_ID}$`);
      build.onResolve({ filter }, ({ path }) => ({ path, namespace: 'virtual' }));
      build.onLoad({ filter, namespace: 'virtual' }, () => ({ contents: renderPromptsModule() }));
    },
  };
}

export function promptsForVite() {
  // The NUL prefix tells other Vite plugins that no file is behind the id.
  const virtualId = `\0${MODULE_ID}`;
  return {
    name: MODULE_ID,
    resolveId: (id) => (id === MODULE_ID ? virtualId : null),
    load: (id) => (id === virtualId ? renderPromptsModule() : null),
  };
}
