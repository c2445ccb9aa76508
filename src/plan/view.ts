import type { Settings } from '../settings/schema.ts';
import type { PullRequest } from './plan.ts';

/** What rendering needs to know besides the report. */
export interface View {
  pull?: PullRequest;
  allowedDomains: readonly string[];
  runUrl?: string;
}

export function viewOf(
  pull: PullRequest | undefined,
  settings: Pick<Settings, 'allowedDomains'>,
  runUrl?: string,
): View {
  const codeHost = pull ? [new URL(pull.url).hostname] : [];
  return { pull, runUrl, allowedDomains: [...codeHost, ...settings.allowedDomains] };
}
