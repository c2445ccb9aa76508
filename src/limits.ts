const MB = 1024 * 1024;

/** What Second Look reads at most. Past a limit comes a refusal or a named omission. */
export const LIMITS = {
  /** One file, on either side of the change. */
  fileBytes: 2 * MB,
  /** The patches of all files together, and a `diff_file`. */
  patchBytes: 24 * MB,
  /** One report from an earlier step. */
  reportBytes: 128 * MB,
} as const;
