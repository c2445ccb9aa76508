import { readSpentToday } from '../hosts/github/daily-spend.ts';
import { defaultBranchFiles } from '../hosts/github/default-branch.ts';
import { connectWorkflow } from '../hosts/github/trigger-subject.ts';
import { PLAN_VERSION } from '../plan/plan.ts';
import { loadSettings } from '../settings/load.ts';
import { canaryHeadline, renderBriefing, renderBriefingText } from '../tasks/canary/briefing.ts';
import { canaryExit, runCanary, toCanaryResult } from '../tasks/canary/canary.ts';
import { postToTracker } from '../tasks/post-to-tracker.ts';
import type { Job, Outcome } from './job.ts';

export async function canaryJob(job: Job): Promise<Outcome> {
  const github = connectWorkflow(job.settings, job.signal);
  const trusted = defaultBranchFiles(github);
  const settings = await loadSettings(job.inputs, trusted, job.log);
  const commits = async (): Promise<string[]> => {
    if (settings.baselineRef === undefined) return [];
    const basehead = `${settings.baselineRef}...${process.env.GITHUB_SHA}`;
    const { data } = await github.octokit.rest.repos.compareCommitsWithBasehead({
      ...github.at,
      basehead,
      per_page: 50,
    });
    return data.commits.map(({ sha, commit }) => `${sha.slice(0, 7)} ${commit.message.split('\n')[0]}`);
  };
  const run = { ...job, settings, spentToday: () => readSpentToday(github) };
  const canary = await runCanary({ trusted, commits }, run);

  const text = `Second Look on the canary${job.url ? `, ${job.url}` : ''}\n\`\`\`\n${renderBriefingText(canary).replaceAll('`', "'")}\n\`\`\``;
  const writes = [{ kind: 'notify' as const, text }];
  await postToTracker(writes, github, run);
  return {
    outputs: {
      status: 'complete',
      decision: canary.decision,
      confidence: canary.confidence.toFixed(3),
      cost_usd: canary.usage.costUsd?.toFixed(4),
    },
    files: { result: toCanaryResult(canary), plan: { version: PLAN_VERSION, task: 'canary', writes } },
    summary: renderBriefing(canary, settings.allowedDomains),
    headline: canaryHeadline(canary),
    exit: canaryExit(canary),
  };
}
