const MB = 1024 * 1024;

/** What Second Look reads at most. Past a limit comes a refusal or a named omission. */
export const LIMITS = {
  /** One file, on either side of the change. */
  fileBytes: 2 * MB,
  /** The patches of all files together, and a `diff_file`. */
  patchBytes: 24 * MB,
  /** One report from an earlier step. */
  reportBytes: 128 * MB,
  /** A `plan_file`: its size, how deep it nests, and how many values it holds. */
  planBytes: 32 * MB,
  planDepth: 16,
  planValues: 1_000_000,
  /** The findings taken from a plan: so many of the model's, and so many of the linters'. */
  planFindings: 500,
} as const;
