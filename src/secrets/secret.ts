export interface Secret {
  /** A name for people, such as `GitHub token`. */
  kind: string;
  /** The secret alone: of a URL, only the password. It is the text from `start` up to `end`. */
  value: string;
  start: number;
  end: number;
  /** Where the name or header that gives it away starts, which can be on an earlier line. */
  labelStart: number;
}

export function secretAt(kind: string, value: string, start: number, labelStart = start): Secret {
  return { kind, value, start, end: start + value.length, labelStart };
}
