import type { Stamp, UpdateIssue } from './agent-writes.ts';
import { type Marker, readMarker, renderMarker } from './marker.ts';

/** No `name` setting has a colon, so no reviewer takes an agent's writing for its own. */
export function markerNameOf(agent: string): string {
  return `agent:${agent}`;
}

export function stampBody({ agent, run, item, output, expiresAt }: Stamp, body: string): string {
  const payload = [run, item, output, expiresAt].filter((part) => part !== undefined).join(',');
  return `${renderMarker('agent', markerNameOf(agent), payload)}\n${body}`;
}

export function readStamp({ payload }: Pick<Marker, 'payload'>): Omit<Stamp, 'agent'> {
  const [run = '', item, output = '', expiresAt] = payload.split(',');
  return { run, item: Number(item), output, expiresAt };
}

/** An issue's body with an agent's text put in. Doing it twice changes nothing more. */
export function mergeBody(current: string, { stamp, body = '', operation }: UpdateIssue): string {
  // A marker counts only at the very start, so it stays there.
  const cut = readMarker(current) ? current.indexOf('-->') + 3 : 0;
  const [marker, text] = [current.slice(0, cut), current.slice(cut).trim()];
  const join = (...parts: string[]): string => (marker && `${marker}\n`) + parts.filter(Boolean).join('\n\n');
  if (operation === 'replace') return join(body);

  const name = operation === 'replace-island' ? stamp.agent : `${stamp.agent} ${stamp.run},${stamp.item}`;
  const [opening, closing] = [
    `<!-- second-look:island v1 ${name} -->`,
    `<!-- /second-look:island ${name} -->`,
  ];
  const island = [opening, body, closing].join('\n\n');
  const start = text.indexOf(opening);
  const end = start < 0 ? -1 : text.indexOf(closing, start);
  if (end >= 0) return join(text.slice(0, start) + island + text.slice(end + closing.length));
  return operation === 'prepend' ? join(island, text) : join(text, island);
}
