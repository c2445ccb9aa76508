import { rmSync } from 'node:fs';
import { onTestFinished, TestRunner } from 'vitest';

const leftovers: (() => unknown)[] = [];

export async function releaseLeftovers(): Promise<void> {
  for (const release of leftovers.splice(0).reverse()) await release();
}

/** Releases a resource when its test ends. Concurrent tests cannot be told apart, so theirs wait for the end of the file. */
export function cleanUp(release: () => unknown): void {
  const test = TestRunner.getCurrentTest();
  if (test && !test.concurrent)
    onTestFinished(async () => {
      await release();
    });
  else leftovers.push(release);
}

export function removeFolder(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}
