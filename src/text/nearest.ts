import { distance } from 'fastest-levenshtein';

const SHORTEST_FRAGMENT = 4;

/** The candidate that `word` most likely misspells or abbreviates, if any is close enough to be of help. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.trim().toLowerCase();
  const tolerance = Math.min(typed.length - 1, Math.max(2, typed.length / 3));
  const ranked = candidates
    .map((candidate) => ({ candidate, edits: distance(typed, candidate.toLowerCase()) }))
    .toSorted((a, b) => a.edits - b.edits);
  const match =
    ranked.find(({ edits }) => edits <= tolerance) ??
    ranked.find(({ candidate }) => overlaps(typed, candidate.toLowerCase()));
  return match?.candidate;
}

function overlaps(a: string, b: string): boolean {
  return Math.min(a.length, b.length) >= SHORTEST_FRAGMENT && (a.includes(b) || b.includes(a));
}
