/** Messages may quote a diff or a model, so each implementation makes them inert for its medium. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
}
