import { type ChangedFile, isOnSide, numberOn } from '../../change/changed-file.ts';
import type { Finding } from '../../findings/finding.ts';
import { applyClosures } from '../../findings/reconcile.ts';
import type { Review } from '../../findings/review.ts';
import type { Observation, OpenComment } from '../../hosts/host.ts';
import { readInlineComment } from '../../plan/render-finding.ts';

/**
 * Takes up what an earlier run left half done. Findings whose comments it could not post count as new.
 * Comments that it posted without living to store their findings become findings again, so that
 * they go on counting when the model overlooks them this time.
 */
export function resume(review: Review, observed: Observation, files: readonly ChangedFile[]): Review {
  const { owed, openComments, threads, standing } = observed;
  const known = new Set(
    [...review.findings, ...review.fixed, ...review.memory.fixedBefore].map(({ id }) => id),
  );
  // With the head moved, the comments' lines are those of another commit.
  const strays = standing.headMoved ? [] : openComments.filter(({ findingId }) => !known.has(findingId));
  const recovered = strays.flatMap((comment) => recoverFinding(comment, files) ?? []);
  return {
    ...review,
    findings: [
      ...review.findings.map((finding) =>
        owed.includes(finding.id) ? { ...finding, carried: false } : finding,
      ),
      ...applyClosures(recovered, threads),
    ],
  };
}

function recoverFinding(
  { findingId: id, path: file, side, line, endLine, body }: OpenComment,
  files: readonly ChangedFile[],
): Finding | undefined {
  const said = readInlineComment(body);
  const lines = (files.find(({ path }) => path === file)?.hunks ?? [])
    .flatMap((hunk) => hunk.lines)
    .filter((one) => isOnSide(one, side) && numberOn(one, side) >= line && numberOn(one, side) <= endLine);
  if (!said || lines.length === 0) return undefined;

  const code = lines.map(({ text }) => text).join('\n');
  return {
    id,
    source: 'model',
    file,
    side,
    line,
    endLine,
    quote: code,
    code,
    ...said,
    suggestion: null,
    rule: null,
    carried: true,
  };
}
