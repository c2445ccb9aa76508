import type { Occasion } from '../../agents/occasion.ts';
import type { GitHub } from '../../hosts/github/client.ts';
import { type Item, labelNames, listLabels, readItem } from '../../hosts/github/items.ts';
import type { Snapshot, Subject } from '../../hosts/host.ts';
import { memoize } from '../../memoize.ts';
import type { Files } from '../../repo/files.ts';
import { type Change, gatherChange } from '../gather.ts';
import type { Run } from '../run.ts';

export interface Setup {
  occasion: Occasion;
  /** Absent when an agent is tried with no token. */
  github?: GitHub;
  /** Where agents, settings and prompts are read. */
  trusted: Files;
  defaultBranch: string;
  /** A pull request, or with no number the default branch. */
  open(pull: number | undefined): Promise<Subject>;
}

export interface Code {
  subject: Subject;
  snapshot: Snapshot;
  change: Change;
}

/** Where agents run. Nothing is fetched or asked before it is needed, and then only once. */
export interface Stage extends Omit<Setup, 'open'> {
  code(pull?: number): Promise<Code>;
  item(number: number): Promise<Item | undefined>;
  /** Nothing when they cannot be known. */
  labels(): Promise<string[] | undefined>;
}

export async function withStage<Value>(
  setup: Setup,
  run: Run,
  work: (stage: Stage) => Promise<Value>,
): Promise<Value> {
  const { github, occasion } = setup;
  const opened: Subject[] = [];
  const code = memoize(async (pull?: number): Promise<Code> => {
    const subject = await setup.open(pull);
    opened.push(subject);
    if (!subject.snapshot) throw new Error('An agent needs a repository.');
    return { subject, snapshot: subject.snapshot, change: await gatherChange(subject, run) };
  });
  const item = memoize(async (number: number) =>
    github ? readItem(github, number) : guessItem(occasion, number),
  );
  const labelsOf = memoize(async (host: GitHub) => labelNames(await listLabels(host)));
  const labels = async (): Promise<string[] | undefined> => github && labelsOf(github);
  try {
    return await work({ ...setup, code, item, labels });
  } finally {
    await Promise.all(opened.map((subject) => subject.close()));
  }
}

/** With nobody to ask, the event is all that is known. */
function guessItem({ item, payload }: Occasion, number: number): Item {
  const known = item?.number === number ? (payload.pull_request ?? payload.issue) : undefined;
  return {
    number,
    isPull: Boolean(known && item?.isPull),
    title: known?.title ?? '',
    labels: labelNames(known?.labels),
  };
}
