import type { ChangedFile } from '../../change/changed-file.ts';
import type { NewFinding } from '../../findings/finding.ts';
import { mergeFindings } from '../../findings/merge.ts';
import { type Assessment, type FileCoverage, strictestOf } from '../../findings/review.ts';
import { plural } from '../../text/words.ts';
import type { Reading } from './read-batch.ts';

export interface Conclusion {
  assessment?: Assessment;
  findings: NewFinding[];
  coverage: ReadonlyMap<ChangedFile, Omit<FileCoverage, 'path'>>;
  /** The files whose reading left nothing undone, so that a later run need not repeat it. */
  settled: ReadonlySet<ChangedFile>;
  /** The ids of earlier findings that no longer hold. */
  cleared: ReadonlySet<string>;
  notices: string[];
  doubts: string[];
}

/** Puts the batches' readings together. A file is as well read as its least read piece. */
export function conclude(readings: readonly Reading[]): Conclusion {
  const answers = readings.flatMap((reading) => reading.answers);
  const findings = mergeFindings(readings.map((reading) => reading.findings));
  const byFile = groupByFile(readings);
  const rechecked = readings.flatMap((reading) => reading.rechecked);
  const unreadable = answers.reduce((sum, answer) => sum + answer.unreadable, 0);
  const unverified = findings.filter(
    ({ verification, withheld }) => verification === 'unverified' && !withheld,
  ).length;
  return {
    assessment: strictestOf(answers.map((answer) => answer.assessment)),
    findings,
    coverage: new Map([...byFile].map(([file, itsReadings]) => [file, coverFile(itsReadings)])),
    settled: new Set(
      [...byFile].filter(([, itsReadings]) => itsReadings.every(isSettled)).map(([file]) => file),
    ),
    cleared: new Set(
      rechecked
        .filter(({ id }) => rechecked.every((one) => one.id !== id || one.verification === 'refuted'))
        .map(({ id }) => id),
    ),
    notices: [...new Set(readings.flatMap(({ failures }) => failures.map(({ message }) => message)))],
    doubts: [
      unreadable > 0 && `${plural(unreadable, 'finding')} in the model's answer could not be read`,
      unverified > 0 && `${plural(unverified, 'finding')} could not be verified`,
    ].filter((doubt) => doubt !== false),
  };
}

function isSettled({ failures, answers, findings }: Reading): boolean {
  return (
    failures.length === 0 &&
    answers.every(({ unreadable }) => unreadable === 0) &&
    findings.every(({ verification }) => verification !== 'unverified')
  );
}

function groupByFile(readings: readonly Reading[]): Map<ChangedFile, Reading[]> {
  const byFile = new Map<ChangedFile, Reading[]>();
  for (const reading of readings) {
    for (const { file } of reading.pieces) byFile.set(file, [...(byFile.get(file) ?? []), reading]);
  }
  return byFile;
}

function coverFile(readings: readonly Reading[]): Omit<FileCoverage, 'path'> {
  const unread = readings.filter(({ answers }) => answers.length === 0);
  const why = unread[0]?.failures[0]?.message.replace(/[.:] .*|\.$/s, '').replace(/^The/, 'the');
  if (unread.length === readings.length) return { state: 'missed', reason: why ?? null };
  if (unread.length > 0) return { state: 'partly', reason: `only some hunks were read: ${why}` };
  const [unfinished] = readings.flatMap((reading) => reading.unfinished);
  return unfinished
    ? { state: 'partly', reason: `the ${unfinished} pass did not finish` }
    : { state: 'reviewed', reason: null };
}
