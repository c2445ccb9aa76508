interface Branch {
  label: string;
  endsValue: boolean;
  next: Map<number, Branch>;
}

/** Finds which of many values a text has at a position, in time that does not grow with their number. */
export class PrefixTree {
  readonly #root: Branch = { label: '', endsValue: false, next: new Map() };

  get isEmpty(): boolean {
    return this.#root.next.size === 0;
  }

  add(value: string): void {
    let parent = this.#root;
    for (let at = 0; at < value.length; at += parent.label.length) {
      const code = value.charCodeAt(at);
      let branch = parent.next.get(code) ?? { label: value.slice(at), endsValue: false, next: new Map() };
      const shared = countShared(branch.label, value, at);
      if (shared < branch.label.length) {
        const rest = { ...branch, label: branch.label.slice(shared) };
        const next = new Map([[rest.label.charCodeAt(0), rest]]);
        branch = { label: branch.label.slice(0, shared), endsValue: false, next };
      }
      parent.next.set(code, branch);
      parent = branch;
    }
    parent.endsValue = true;
  }

  /** The lengths of the longest whole value, and of the longest beginning of one, that start at `start`. */
  match(text: string, start: number): { whole: number; begun: number } {
    let whole = 0;
    let begun = 0;
    let branch = this.#root.next.get(text.charCodeAt(start));
    while (branch) {
      const shared = countShared(branch.label, text, start + begun);
      begun += shared;
      if (shared < branch.label.length) break;
      if (branch.endsValue) whole = begun;
      branch = branch.next.get(text.charCodeAt(start + begun));
    }
    return { whole, begun };
  }
}

function countShared(label: string, text: string, start: number): number {
  let count = 0;
  while (count < label.length && label.charCodeAt(count) === text.charCodeAt(start + count)) count++;
  return count;
}
