import { LIMITS } from '../limits.ts';

/** What is left of the limits on all patches together. Each copy of a file counts. */
export class PatchRoom {
  #bytes: number = LIMITS.patchBytes;
  #lines: number = LIMITS.patchLines;

  get bytes(): number {
    return this.#bytes;
  }

  /** A patch that does not fit takes nothing, so smaller ones after it are still read. */
  take(patch: Buffer): boolean {
    if (patch.length > this.#bytes) return false;
    let lines = 0;
    for (let at = patch.indexOf(0x0a); at >= 0; at = patch.indexOf(0x0a, at + 1)) {
      if (++lines > this.#lines) return false;
    }
    this.#bytes -= patch.length;
    this.#lines -= lines;
    return true;
  }
}
