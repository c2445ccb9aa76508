import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { build } from '../../scripts/build.mjs';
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
  await build(bundleDir);
  project.onTestsRerun(() => build(bundleDir));
  project.provide('bundleDir', bundleDir);
  project.provide('node24', findNode24());
  return () => rm(bundleDir, { recursive: true, force: true });
}
