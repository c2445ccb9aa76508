import { linesOf } from '../../change/changed-file.ts';
import { type Checked, runChecks } from '../../checks/run-checks.ts';
import type { Subject } from '../../hosts/host.ts';
import type { Run } from '../run.ts';
import type { Change } from './gather.ts';

/** Runs the checks that need no model. Whether or not secrets are reported, they are masked from here on. */
export async function checkChange(
  { snapshot }: Subject,
  { files, omissions }: Change,
  { settings, redactor }: Run,
): Promise<Checked> {
  const leftOut = files.flatMap((file) => {
    const omission = omissions.get(file);
    return omission && omission.state !== 'moved' ? [{ file, reason: omission.reason }] : [];
  });
  const read = files.filter((file) => (omissions.get(file)?.state ?? 'moved') === 'moved');
  const checked = await runChecks({ files: read, leftOut, snapshot, settings });

  for (const file of read)
    await redactor.learn(
      linesOf(file)
        .map(({ text }) => text)
        .join('\n'),
    );
  for (const { code, description } of checked.findings) await redactor.learn(`${code}\n${description}`);
  return redactor.maskDeep(checked);
}
