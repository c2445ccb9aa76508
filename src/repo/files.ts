/** A set of files to read settings and rules from. Paths are relative, with `/`. */
export interface Files {
  /** Nothing for a path that is absent, a folder, or outside. */
  bytes(path: string): Promise<Uint8Array | undefined>;
  /** What is directly in `folder`. The root is `''`. */
  names(folder: string): Promise<string[]>;
  /** Every file under `folder`, at any depth. */
  list(folder: string): Promise<string[]>;
}

export const NO_FILES: Files = { bytes: async () => undefined, names: async () => [], list: async () => [] };
