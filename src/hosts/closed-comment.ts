import { readFindingPayload, readMarker, renderFindingPayload, renderMarker } from '../plan/marker.ts';
import type { CloseWrite } from '../plan/plan.ts';

/** Lets a later note take the place of an earlier one. */
const END_OF_NOTE = '\n\n<!-- second-look:original -->\n\n';

/** Our comment on a finding once it has ended: the note, then what it first said, with nothing left to apply in one click. */
export function closeComment(body: string, name: string, write: CloseWrite): string {
  const end = readFindingPayload(readMarker(body)?.payload ?? '').outcome ? body.indexOf(END_OF_NOTE) : -1;
  const original = end < 0 ? body.replace(/^.*?-->\s*/, '') : body.slice(end + END_OF_NOTE.length);
  // A bare fence could close a block that only quotes this line.
  const text = original.replaceAll(/^(`{3,})suggestion\S*$/gm, '$1text');
  return `${renderMarker('finding', name, renderFindingPayload(write))}\n${write.note}${END_OF_NOTE}${text}`;
}
