import { createHash } from 'node:crypto';

/** Letters and digits that look random and are the same in every run. */
export function noise(length: number, seed = 'seed'): string {
  const bytes = createHash('shake256', { outputLength: length * 2 }).update(seed);
  return bytes.digest('base64').replaceAll(/\W/g, '').slice(0, length);
}

export const githubToken = (seed = 'github') => `ghp_${noise(36, seed)}`;

/** The lines of a PEM file, with a short last row. */
export function pemLines(label = 'RSA PRIVATE KEY', seed = 'key'): string[] {
  const rows = [64, 64, 64, 64, 64, 64, 64, 64, 14].map((length, row) => noise(length, `${seed}${row}`));
  return [`-----BEGIN ${label}-----`, ...rows, `-----END ${label}-----`];
}
