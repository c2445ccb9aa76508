const MARKER_VERSION = 1;

export interface Marker {
  kind: 'summary' | 'review' | 'finding';
  /** The `name` setting of the instance that wrote it. */
  name: string;
  version: number;
  /** No spaces and no `>`. */
  payload: string;
}

export function renderMarker(kind: Marker['kind'], name: string, payload: string): string {
  return `<!-- second-look:${kind} v${MARKER_VERSION} ${name} ${payload} -->`;
}

/** Only the very start of a body counts: there, no quoted text or code can stand. */
export function readMarker(body: string | null | undefined): Marker | undefined {
  const [, kind, version, name, payload] =
    /^<!-- second-look:(summary|review|finding) v(\d+) (\S+) ([^\s>]*) -->/.exec(body ?? '') ?? [];
  if (kind === undefined || name === undefined || payload === undefined) return undefined;
  return { kind: kind as Marker['kind'], name, version: Number(version), payload };
}
