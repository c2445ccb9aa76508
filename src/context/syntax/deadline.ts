export class OutOfTime extends Error {}

/** Counts processor time, so that a busy machine gives the same outlines as an idle one. */
export class Deadline {
  readonly #end: number;
  #calls = 0;

  constructor(milliseconds: number) {
    this.#end = processorTime() + milliseconds;
  }

  readonly hasPassed = (): boolean => processorTime() > this.#end;

  /** Cheap enough to call for every node. */
  check(): void {
    if (this.#calls++ % 64 === 0 && this.hasPassed()) throw new OutOfTime();
  }
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
