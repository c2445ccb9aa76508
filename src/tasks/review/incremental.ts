import type { ChangedFile } from '../../change/changed-file.ts';
import { isOpen } from '../../findings/finding.ts';
import { type Assessment, type ChangeFacts, strictestOf } from '../../findings/review.ts';
import { isAtLeast } from '../../findings/severity.ts';
import type { Subject } from '../../hosts/host.ts';
import { approveLineLimit, type Settings } from '../../settings/schema.ts';
import type { Change } from '../gather.ts';
import type { Examiner } from './examiner.ts';
import { type Round, type RoundResult, readRound } from './read-round.ts';

export interface Sitting {
  subject: Subject;
  change: Change;
  facts: ChangeFacts;
  examiner: Examiner;
  settings: Settings;
  /** The files that an earlier run read as they are now, and what it made of the change. */
  unchanged: readonly ChangedFile[];
  assessment: Assessment | undefined;
  mayRead: boolean;
}

/**
 * Reads what is new. The earlier assessment goes on counting for the files that it covered, so a push
 * can only make it stricter. Once the findings behind it are gone, and approval is within reach, those
 * files are read again: an approval never rests on the last push alone.
 */
export async function readIncrementally(round: Round, sitting: Sitting): Promise<RoundResult> {
  const { subject, change, examiner, unchanged } = sitting;
  const first = await readRound(round, subject, change, examiner);
  const inherited = unchanged.length > 0 ? sitting.assessment : undefined;
  const combined = { ...first, assessment: combine(inherited, first.assessment) };
  if (!inherited || !mayNowApprove(first, round, sitting)) return combined;

  const standing = first.findings
    .filter(({ withheld }) => !withheld)
    .map((finding) => ({ finding, present: true }));
  const second = await readRound(
    { ...round, files: unchanged, earlier: standing, closing: undefined },
    subject,
    change,
    examiner,
  );
  const isNew = new Set(first.findings.filter(({ carried }) => !carried).map(({ id }) => id));
  return {
    assessment: combine(second.assessment ?? inherited, first.assessment),
    findings: second.findings.map((finding) =>
      isNew.has(finding.id) ? { ...finding, carried: false } : finding,
    ),
    fixed: [...first.fixed, ...second.fixed],
    coverage: new Map([...first.coverage, ...second.coverage]),
    settled: new Set([...first.settled, ...second.settled]),
    cleared: new Set([...first.cleared, ...second.cleared]),
    notices: [...first.notices, ...second.notices],
    doubts: second.doubts,
  };
}

function combine(...assessments: (Assessment | undefined)[]): Assessment | undefined {
  return strictestOf(assessments.filter((assessment) => assessment !== undefined));
}

function mayNowApprove(
  result: RoundResult,
  round: Round,
  { facts, settings, subject, assessment, mayRead }: Sitting,
): boolean {
  const wasOpen = new Set(
    round.earlier.filter(({ finding }) => isOpen(finding)).map(({ finding }) => finding.id),
  );
  const anyCleared =
    result.fixed.length > 0 || result.findings.some(({ id, closure }) => closure && wasOpen.has(id));
  const anyBlocks = result.findings.some(
    (finding) =>
      !finding.withheld &&
      isAtLeast(finding.severity, 'major') &&
      finding.confidence >= settings.proposeConfidence &&
      (finding.closure?.byAuthor ?? true),
  );
  const isWithinReach =
    settings.approve !== 'never' &&
    !subject.forum?.fork &&
    facts.changedLines < approveLineLimit(settings) &&
    facts.sensitive.length + facts.manifests.length + facts.hiddenText.length === 0 &&
    result.doubts.length === 0 &&
    result.settled.size === round.files.length;
  return mayRead && anyCleared && !anyBlocks && isWithinReach && assessment?.verdict !== 'approve';
}
