import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { build, ENTRIES } from '../../scripts/build.mjs';
import { findNode24 } from '../node24/locate.mjs';

declare module 'vitest' {
  interface ProvidedContext {
    /** A fresh build of the source, outside the project so that no `node_modules` can fill its gaps. */
    bundleDir: string;
    /** The Node version that GitHub's runners use, where this platform has one. */
    node24: string | undefined;
  }
}

export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const bundleDir = await mkdtemp(join(tmpdir(), 'second-look-bundle-'));
  const entries = Object.fromEntries(Object.entries(ENTRIES).filter(([, path]) => existsSync(path)));
  await build(bundleDir, entries);
  project.onTestsRerun(() => build(bundleDir, entries));
  project.provide('bundleDir', bundleDir);
  project.provide('node24', findNode24());
  return () => rm(bundleDir, { recursive: true, force: true });
}
