import { relocate } from '../../change/locate-quote.ts';
import type { Finding } from '../../findings/finding.ts';
import type { Earlier } from '../../findings/reconcile.ts';
import type { Snapshot } from '../../hosts/host.ts';
import { MASK, type Redactor } from '../../secrets/redactor.ts';
import type { Change } from '../gather.ts';
import { viewOf } from './file-view.ts';

/** Finds where the code of each earlier finding is now: on other lines, under another name, or nowhere. */
export async function revisit(
  findings: readonly Finding[],
  change: Change,
  snapshot: Snapshot | undefined,
  redactor: Redactor,
): Promise<Earlier[]> {
  const newNames = change.files
    .filter(({ status }) => status === 'added' || status === 'renamed')
    .map(({ path }) => path);

  const follow = async (finding: Finding): Promise<Earlier[]> => {
    const own = await viewOf(finding.file, change.files, snapshot);
    const moved = { ...finding, file: own?.file.path ?? finding.file };
    const inChange = own !== undefined && change.files.includes(own.file);
    // The team has since chosen not to hear of this file.
    if (own && finding.source === 'model' && change.omissions.get(own.file)?.state === 'left-out') return [];
    if (own && !inChange && !finding.outside) return [{ finding: moved, present: false }];
    if (finding.code === '') return [{ finding: moved, present: own !== undefined }];

    const isGone = !own || (own.file.status === 'deleted' && finding.side === 'new');
    for (const path of isGone ? newNames : [moved.file]) {
      const view = isGone ? await viewOf(path, change.files, snapshot) : own;
      const seen = view && finding.code.includes(MASK) ? redactor.maskDeep(view) : view;
      const place = seen && relocate(seen, finding.side, finding.code, finding.line);
      if (place)
        return [
          { finding: { ...finding, file: path, line: place.line, endLine: place.endLine }, present: true },
        ];
    }
    return [{ finding: moved, present: false }];
  };

  const earlier: Earlier[] = [];
  for (const finding of findings) earlier.push(...(await follow(finding)));
  return earlier;
}
