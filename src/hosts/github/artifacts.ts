import { unzipSync } from 'fflate';
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { TRACE_FILE } from '../../trace/events.ts';
import { decodeTrace, type NamedTrace } from '../../trace/read-trace.ts';
import type { GitHub } from './client.ts';

const PREFIX = 'second-look-trace';
const MOST_PAGES = 20;

interface Artifact {
  id: number;
  name: string;
  expired: boolean;
  workflow_run?: { id?: number } | null;
}

const isTrace = ({ name, expired }: Artifact): boolean => name.startsWith(PREFIX) && !expired;

export async function fetchRunTraces(github: GitHub, runId: number): Promise<NamedTrace[]> {
  const { octokit, at } = github;
  const all = await octokit.paginate(octokit.rest.actions.listWorkflowRunArtifacts, {
    ...at,
    run_id: runId,
    per_page: 100,
  });
  const traces = all.filter(isTrace);
  if (traces.length === 0) {
    throw new InputError(
      `Run ${runId} has no artifact named ${PREFIX}*, or it has expired. Upload \`trace_dir\` as examples/review.yml does.`,
    );
  }
  return Promise.all(traces.map((artifact) => download(github, artifact)));
}

/** The oldest first. */
export async function fetchLastTraces(github: GitHub, count: number): Promise<NamedTrace[]> {
  const { octokit, at } = github;
  const found: Artifact[] = [];
  for (let page = 1; page <= MOST_PAGES && found.length < count; page++) {
    const { artifacts } = (await octokit.rest.actions.listArtifactsForRepo({ ...at, per_page: 100, page }))
      .data;
    found.push(...artifacts.filter(isTrace));
    if (artifacts.length < 100) break;
  }
  if (found.length === 0) throw new InputError(`${at.owner}/${at.repo} has no artifact named ${PREFIX}*.`);
  const traces: NamedTrace[] = [];
  for (const artifact of found.slice(0, count).reverse()) traces.push(await download(github, artifact));
  return traces;
}

async function download({ octokit, at }: GitHub, { id, workflow_run: run }: Artifact): Promise<NamedTrace> {
  const name = `run ${run?.id ?? id}`;
  const { data } = await octokit.rest.actions.downloadArtifact({
    ...at,
    artifact_id: id,
    archive_format: 'zip',
  });
  const files = unzipSync(new Uint8Array(data as ArrayBuffer), {
    filter: (file) => file.name.endsWith(TRACE_FILE) && file.originalSize <= LIMITS.traceBytes,
  });
  return decodeTrace(Object.values(files)[0] ?? new Uint8Array(), name);
}
