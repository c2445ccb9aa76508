const MB = 1024 * 1024;

/** What Second Look reads at most. Past a limit comes a refusal or a named omission. */
export const LIMITS = {
  /** One file, on either side of the change. */
  fileBytes: 2 * MB,
  /** One changed line that the model reads. A batch cannot be cut inside a line. */
  lineCharacters: 100_000,
  /** The patches of all files together, and a `diff_file`. */
  patchBytes: 16 * MB,
  /** The same, in lines: a short line costs far more memory than its bytes. */
  patchLines: 200_000,
  /** The changed files that are read, not counting those left out by name. */
  files: 3000,
  /** Git's list of the changed files, at about 100 bytes and a path for each. */
  fileListBytes: 8 * MB,
  /** One report from an earlier step: its size, and its commas and opening brackets. */
  reportBytes: 20 * MB,
  reportValues: 1_500_000,
  /** A `plan_file`: its size, how deep it nests, and how many values it holds. */
  planBytes: 32 * MB,
  planDepth: 16,
  planValues: 1_000_000,
  /** The findings taken from a plan: so many of the model's, and so many of the linters'. */
  planFindings: 500,
  /** One trace, as `audit` and `replay` read it. */
  traceBytes: 100 * MB,
} as const;
