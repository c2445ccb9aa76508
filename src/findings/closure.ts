/** A maintainer's word that a finding need not be mended. */
export interface Closure {
  /** `withdrawn` is our own retraction, after a reply. */
  how: 'resolved' | 'downvoted' | 'dismissed' | 'withdrawn';
  by: string;
  /** Nobody but the pull request's author stands behind it, which is not enough for an approval. */
  byAuthor: boolean;
  reason?: string;
}

/** How a finding ended, as recorded in our comment on it. */
export type Outcome = 'fixed' | 'dismissed' | 'withdrawn';

/** One of our inline comments, and what people have done with it. */
export interface Thread {
  findingId: string;
  file: string;
  /** Its lines at the head. Absent once they have changed. */
  span?: { line: number; endLine: number };
  outcome?: Outcome;
  closure?: Closure;
}

/** Resolving and a 👎 can be taken back on the host, so the host has the last word on them. */
export function isRevocable({ how }: Closure): boolean {
  return how === 'resolved' || how === 'downvoted';
}

export function describeClosure({ how, by }: Closure): string {
  return how === 'withdrawn' ? `withdrawn after a reply from ${by}` : `${how} by ${by}`;
}

/** Another maintainer's word counts for more than the author's. */
export function firmestOf(closures: readonly Closure[]): Closure | undefined {
  return closures.find(({ byAuthor }) => !byAuthor) ?? closures[0];
}
