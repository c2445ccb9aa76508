export class OutOfTime extends Error {}

/** Counts processor time, so that a busy machine gives the same outlines as an idle one. */
export class Deadline {
  readonly #end: number;
  readonly #earliestEnd: number;

  constructor(milliseconds: number) {
    this.#end = processorTime() + milliseconds;
    this.#earliestEnd = performance.now() + milliseconds;
  }

  /** Cheap enough to ask for every node, since the clock is read first. */
  readonly hasPassed = (): boolean => performance.now() > this.#earliestEnd && processorTime() > this.#end;

  check(): void {
    if (this.hasPassed()) throw new OutOfTime();
  }
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
