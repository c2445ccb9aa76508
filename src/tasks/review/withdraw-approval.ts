import { explain } from '../../errors.ts';
import type { ForumWrite, Subject } from '../../hosts/host.ts';
import type { Run } from '../run.ts';
import { performWrite } from '../write.ts';

const MESSAGE =
  'The review could not be made, so this approval may not hold for the latest code. The run says why.';

/** For a run that fails before it has a plan, as for a missing key: an approval must not stay on code that nobody read. */
export async function withdrawApproval({ forum }: Subject, run: Run): Promise<void> {
  if (!forum || run.signal.aborted) return;
  try {
    const { ownVerdict, standing } = await forum.observe();
    if (ownVerdict === 'approve' && !standing.headMoved)
      await performWrite<ForumWrite>(
        { kind: 'lift', verdict: ownVerdict, message: MESSAGE },
        (write) => forum.apply(write),
        run,
      );
  } catch (error) {
    run.log.warn(`An earlier approval, if there is one, could not be dismissed. ${explain(error)}`);
  }
}
