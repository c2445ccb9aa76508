import type { ChangedFile } from '../../change/changed-file.ts';
import { type FileView, locateQuote } from '../../change/locate-quote.ts';
import { deriveFix } from '../../change/suggestion.ts';
import type { NewFinding } from '../../findings/finding.ts';
import type { Snapshot } from '../../hosts/host.ts';
import { MASK, type Redactor } from '../../secrets/redactor.ts';
import type { Claim } from './answer.ts';
import type { Change } from './gather.ts';

/** Ties a claim to real lines. The model's own line number is only a hint. */
export async function groundClaim(
  claim: Claim,
  change: Change,
  snapshot: Snapshot | undefined,
  redactor: Redactor,
): Promise<NewFinding> {
  const unplaced: NewFinding = { ...claim, source: 'model', side: 'new', endLine: claim.line, code: '' };
  const view = await viewOf(claim.file, change.files, snapshot);
  if (!view) return { ...unplaced, withheld: 'it names a file that does not exist' };

  const file = view.file.path;
  const omission = change.omissions.get(view.file);
  if (omission?.state === 'left-out')
    return { ...unplaced, file, withheld: `its file is left out (${omission.reason})` };
  if (claim.quote.trim() === '') return { ...unplaced, file };

  // The model quotes what it saw, and it saw secrets masked.
  const seen = claim.quote.includes(MASK) ? redactor.maskDeep(view) : view;
  const location = locateQuote(seen, claim.quote, claim.line);
  if (!location) return { ...unplaced, file, withheld: 'its quote is nowhere in the file' };
  const { side, line, endLine } = location;
  const derived =
    claim.suggestion === null ? undefined : deriveFix(seen, location, claim.quote, claim.suggestion);
  const fix = derived && {
    ...derived,
    applicable: derived.applicable && !redactor.mask(derived.code).includes(MASK),
  };
  return { ...unplaced, file, side, line, endLine, code: redactor.mask(location.code.join('\n')), fix };
}

async function viewOf(
  named: string,
  files: readonly ChangedFile[],
  snapshot: Snapshot | undefined,
): Promise<FileView | undefined> {
  for (const path of spellings(named)) {
    const file = files.find((one) => one.path === path) ?? files.find((one) => one.oldPath === path);
    if (file)
      return {
        file,
        text: { old: await snapshot?.old.text(file.oldPath), new: await snapshot?.new.text(file.path) },
      };

    // A change can break code in a file that it does not touch.
    const text = await snapshot?.new.text(path);
    if (text !== undefined) {
      return {
        file: { path, oldPath: path, status: 'modified', content: 'text', hunks: [], lossy: false },
        text: { new: text },
      };
    }
  }
  return undefined;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

function spellings(path: string): Set<string> {
  const bare = path.trim().replace(/^"(.*)"$/, '$1');
  return new Set([
    path,
    bare.replaceAll(/\\(["\\nrt])/g, (_, letter: string) => ESCAPES[letter] ?? letter),
    bare.replace(/^(\.?\/|[ab]\/)/, ''),
    bare.normalize('NFD'),
  ]);
}
