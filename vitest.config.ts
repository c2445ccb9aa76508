import { defineConfig } from 'vitest/config';
import { promptsForVite } from './scripts/build/prompts.mjs';

export default defineConfig({
  plugins: [promptsForVite()],
  // Vite warns once per file of a package whose source maps name sources that it does not ship.
  logLevel: 'error',
  test: {
    // The default leaves a core idle, and these tests mostly wait for child processes.
    maxWorkers: '100%',
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/file-setup.ts',
    // No test mocks a module, so a worker can load the source once for all its files.
    isolate: false,
    testTimeout: 30_000,
    hookTimeout: 30_000,
    // This package imports JSON without an import attribute, which Node refuses and Vite allows.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
