import * as z from 'zod';
import { SEVERITIES } from '../findings/severity.ts';
import { boundaries } from './boundaries.ts';
import { canarySettings } from './canary.ts';
import { checkLevels } from './checks.ts';
import { addedPatterns, diskPatterns, domains, handles, patterns } from './lists.ts';
import {
  choice,
  confidence,
  credential,
  matching,
  period,
  positiveNumber,
  repositoryFolder,
  text,
  toggle,
  webAddress,
  wholeNumber,
} from './values.ts';

interface Traits {
  description: string;
  /** Whether config.yml may set it. */
  inFile: boolean;
  /** Too nested to be an input or a flag. */
  fileOnly?: boolean;
  /** Its value never appears in a message. */
  secret?: boolean;
  /** An input or flag adds to the file's list instead of replacing it. */
  additive?: boolean;
  /** Describes a default that depends on something outside this table. */
  defaultText?: string;
}

const MODEL = 'claude-sonnet-5-5';
const LIGHT_MODEL = 'claude-haiku-5-5';
const APPROVE_LINES = 100;
const APPROVE_LINES_OF_DOCS = 50;
const MINUTES_IN_A_DAY = 1440;

export const traits = z.registry<Traits>();

function setting<T extends z.ZodType>(schema: T, itsTraits: Traits): T {
  traits.add<z.ZodType>(schema, itsTraits);
  return schema;
}

const modelId = (): ReturnType<typeof matching> => matching(/^[!-~]+$/, 'a model id, without spaces');

/** Every setting and every default. After a change, run `npm run generate`. */
export const settingsSchema = z.object({
  task: setting(choice(['review', 'publish', 'triage', 'canary', 'report', 'agent']).default('review'), {
    description:
      'What to do: `review` (which also serves comment commands), `publish`, `triage`, `canary`, `report` or `agent`.',
    inFile: false,
  }),
  anthropicApiKey: setting(credential().optional(), {
    description: 'The key for the Anthropic API.',
    inFile: false,
    secret: true,
    defaultText: '`$ANTHROPIC_API_KEY`',
  }),
  githubToken: setting(credential().optional(), {
    description: 'The token that reads the pull request and posts the review.',
    inFile: false,
    secret: true,
    defaultText: "the job's token",
  }),
  provider: setting(choice(['anthropic', 'bedrock', 'vertex', 'foundry', 'openai']).default('anthropic'), {
    description:
      'Who serves the model: `anthropic`, `bedrock`, `vertex`, `foundry`, or `openai` for any compatible server.',
    inFile: false,
  }),
  apiKey: setting(credential().optional(), {
    description: "The provider's key or access token.",
    inFile: false,
    secret: true,
  }),
  baseUrl: setting(webAddress().optional(), {
    description: "The address of the provider's API, or of a gateway to it.",
    inFile: false,
  }),
  model: setting(modelId().default(MODEL), {
    description: 'The model that reviews. Any id is accepted.',
    inFile: true,
  }),
  lightModel: setting(modelId().optional(), {
    description: 'The model that sorts the files of a large change by risk.',
    inFile: true,
    defaultText: `\`${LIGHT_MODEL}\`; \`model\` if that, \`provider\` or \`base_url\` is set`,
  }),
  depth: setting(choice(['quick', 'standard', 'thorough']).default('standard'), {
    description:
      '`quick`: one pass, no verifying. `standard`: passes chosen by risk, then verifying. `thorough`: all passes.',
    inFile: true,
  }),
  prNumber: setting(wholeNumber(1).optional(), {
    description: 'The pull request to review.',
    inFile: false,
    defaultText: 'from the event',
  }),
  diffFile: setting(text().optional(), {
    description: 'A file with a unified diff to review.',
    inFile: false,
  }),
  configDir: setting(repositoryFolder().default('.github/ai-review'), {
    description: 'The folder with `config.yml` and the rules, relative to the root of the repository.',
    inFile: false,
  }),
  // The name goes into an HTML comment, which two hyphens could end.
  name: setting(
    matching(/^(?!.*--)[\w.-]{1,64}$/, 'up to 64 letters, digits, "-", "_" or ".", without "--"').default(
      'default',
    ),
    {
      description: 'Keeps apart two instances that review the same pull request.',
      inFile: false,
    },
  ),
  instructions: setting(text().optional(), { description: 'Extra guidance for the reviewer.', inFile: true }),
  language: setting(matching(/^.{1,64}$/, 'the name of a language').default('English'), {
    description: 'The language of the comments.',
    inFile: true,
  }),
  include: setting(patterns().default([]), {
    description: 'Review only the files that match these gitignore-style patterns.',
    inFile: true,
    defaultText: 'all files',
  }),
  exclude: setting(patterns().default([]), {
    description: 'Leave out the files that match these gitignore-style patterns.',
    inFile: true,
  }),
  drafts: setting(toggle().default(false), { description: 'Review draft pull requests too.', inFile: true }),
  minConfidence: setting(confidence().default(0.7), {
    description:
      'The confidence that a finding needs for an inline comment, and a decision to be acted on with notice to `notify`.',
    inFile: true,
  }),
  actConfidence: setting(confidence().default(0.9), {
    description: 'The confidence from which a decision is acted on without telling anyone.',
    inFile: true,
  }),
  proposeConfidence: setting(confidence().default(0.4), {
    description: 'The confidence from which a finding is listed, or a decision proposed, in the summary.',
    inFile: true,
  }),
  inlineSeverity: setting(choice(SEVERITIES).default('major'), {
    description: 'The lowest severity that gets an inline comment: `critical`, `major` or `minor`.',
    inFile: true,
  }),
  maxComments: setting(wholeNumber(0).default(15), {
    description: 'The most inline comments in one review. Further findings are listed in the summary.',
    inFile: true,
  }),
  approve: setting(choice(['never', 'docs', 'low-risk']).default('never'), {
    description: 'What may be approved when every gate is passed: `never`, `docs` or `low-risk`.',
    inFile: true,
  }),
  approveMaxLines: setting(wholeNumber(1).optional(), {
    description: 'Approve only a change with fewer changed lines than this.',
    inFile: true,
    defaultText: `\`${APPROVE_LINES}\` (\`${APPROVE_LINES_OF_DOCS}\` for \`docs\`)`,
  }),
  requestChanges: setting(toggle().default(false), {
    description: 'Request changes when a critical finding is open.',
    inFile: true,
  }),
  failOn: setting(choice(['never', ...SEVERITIES]).default('never'), {
    description: 'Fail on an open finding at least this severe: `never`, `critical`, `major` or `minor`.',
    inFile: true,
  }),
  notify: setting(handles().default([]), {
    description: 'Handles or teams (`org/team`) to mention when a decision needs a person.',
    inFile: true,
  }),
  notifyWebhook: setting(webAddress().optional(), {
    description: 'A Slack-compatible webhook to call when a decision needs a person.',
    inFile: false,
    secret: true,
  }),
  sensitivePaths: setting(addedPatterns().default([]), {
    description:
      'Gitignore-style patterns for files whose change is never approved. They add to the built-in list.',
    inFile: true,
    additive: true,
  }),
  reports: setting(diskPatterns().default([]), {
    description:
      'Globs of SARIF or ESLint JSON files on disk, whose findings on changed lines join the review.',
    inFile: false,
  }),
  checksOnly: setting(toggle().default(false), {
    description: 'Run only the checks that need no model. Needs no key and never approves.',
    inFile: false,
  }),
  checks: setting(checkLevels().default({}), {
    description: 'Turns a check `off`, or gives its findings another severity.',
    inFile: true,
    fileOnly: true,
    defaultText: 'all on',
  }),
  boundaries: setting(boundaries().default([]), {
    description: 'Rules for which files may import what. See [Boundaries](boundaries.md).',
    inFile: true,
    fileOnly: true,
  }),
  maxCostUsd: setting(positiveNumber(10_000).default(2), {
    description: 'The most that one run may spend on models, in US dollars.',
    inFile: true,
  }),
  maxDailyCostUsd: setting(positiveNumber(1_000_000).optional(), {
    description: "The most that the repository's runs may spend in one UTC day, in US dollars.",
    inFile: true,
  }),
  maxRunTokens: setting(wholeNumber(1).default(1_000_000), {
    description: 'The most tokens that one run may use, for a model whose price is not known.',
    inFile: true,
  }),
  inputPrice: setting(positiveNumber(10_000).optional(), {
    description:
      'What `model` charges for a million input tokens, in US dollars. Set it with `output_price`.',
    inFile: true,
    defaultText: 'built in',
  }),
  outputPrice: setting(positiveNumber(10_000).optional(), {
    description:
      'What `model` charges for a million output tokens, in US dollars. Set it with `input_price`.',
    inFile: true,
    defaultText: 'built in',
  }),
  maxOutputTokens: setting(wholeNumber(1000).optional(), {
    description:
      'The most tokens to ask for in one answer, thinking included. Set it if a gateway allows fewer.',
    inFile: true,
    defaultText: '`32000`, and `64000` after an answer was cut off',
  }),
  contextWindow: setting(wholeNumber(4000).optional(), {
    description: 'How many tokens `model` takes in one request. A small window gets smaller batches.',
    inFile: true,
    defaultText: 'built in, else `128000`',
  }),
  maxContextTokens: setting(wholeNumber(0).default(14_000), {
    description: 'The most tokens of surrounding and related code in one request. `0` sends the hunks alone.',
    inFile: true,
  }),
  maxTurns: setting(wholeNumber(1).default(8), {
    description:
      'The most turns in one conversation with the model. The last must answer, so `1` turns the tools off.',
    inFile: true,
  }),
  timeoutMinutes: setting(positiveNumber(MINUTES_IN_A_DAY).default(10), {
    description: 'The time limit of a run. Fractions are allowed.',
    inFile: true,
  }),
  allowedDomains: setting(domains().default([]), {
    description: 'Hosts, besides the code host, to which posted text may link.',
    inFile: true,
  }),
  runId: setting(wholeNumber(1).optional(), {
    description: 'The workflow run to triage.',
    inFile: false,
    defaultText: 'from the event',
  }),
  testReports: setting(diskPatterns().default([]), {
    description: 'Globs of JUnit XML files to triage.',
    inFile: false,
  }),
  logFile: setting(text().optional(), { description: 'A log to take evidence from.', inFile: false }),
  maxRetries: setting(wholeNumber(0).default(0), {
    description: 'How often triage may re-run the failed jobs of one run.',
    inFile: true,
  }),
  fixPaths: setting(patterns().default([]), {
    description: 'Gitignore-style patterns for the files that triage may edit in a draft fix.',
    inFile: true,
  }),
  metricsFile: setting(text().optional(), {
    description: "A JSON or CSV file with a canary's metrics.",
    inFile: false,
  }),
  prometheusUrl: setting(webAddress().optional(), {
    description: "The Prometheus that has a canary's metrics.",
    inFile: false,
  }),
  prometheusToken: setting(credential().optional(), {
    description: 'A bearer token for it.',
    inFile: false,
    secret: true,
  }),
  canary: setting(canarySettings().optional(), {
    description: 'The metrics that judge a canary. See [Canaries](canary.md).',
    inFile: true,
    fileOnly: true,
  }),
  baselineRef: setting(text().optional(), {
    description: 'The commit that the baseline runs. Those after it are shown to the model.',
    inFile: false,
  }),
  reviewResult: setting(text().optional(), {
    description: "A review's `result_file`, for a canary's briefing.",
    inFile: false,
  }),
  triageResult: setting(text().optional(), {
    description: "A triage's `result_file`, for a canary's briefing.",
    inFile: false,
  }),
  agentFile: setting(text().optional(), {
    description:
      'The agent to run or publish: a path on the default branch, or a name in `config_dir/agents`.',
    inFile: false,
    defaultText: 'each one there that the event starts',
  }),
  since: setting(period().default(30), {
    description: 'How far back `task: report` looks: a number of days, `4w`, or a date such as `2026-11-01`.',
    inFile: true,
  }),
  traceDir: setting(text().optional(), {
    description: "The folder for the run's trace.",
    inFile: false,
    defaultText: 'a temporary one; for the command, none',
  }),
  otlpEndpoints: setting(
    matching(
      /^(\s*https?:\/\/\S.*(\n|$))+$/,
      'an http(s) address on each line, then any headers as name=value',
    ).optional(),
    {
      description:
        'OpenTelemetry collectors, one a line: an OTLP/HTTP address, then any headers as `name=value,name=value`.',
      inFile: false,
      secret: true,
    },
  ),
  otlpContent: setting(toggle().default(false), {
    description: 'Put prompts, answers and tool results in the spans.',
    inFile: false,
  }),
  dryRun: setting(toggle().default(false), {
    description: 'Write the plan and the job summary, and post nothing.',
    inFile: false,
  }),
  planFile: setting(text().optional(), {
    description: 'The plan that `task: publish` applies. See [Two jobs](two-jobs.md).',
    inFile: false,
  }),
});

export type Settings = z.output<typeof settingsSchema>;

export function approveLineLimit(settings: Pick<Settings, 'approve' | 'approveMaxLines'>): number {
  return settings.approveMaxLines ?? (settings.approve === 'docs' ? APPROVE_LINES_OF_DOCS : APPROVE_LINES);
}

/** Whoever chose another model or address may have no access to our light one. */
export function lightModelOf({ lightModel, model, provider, baseUrl }: Settings): string {
  return (
    lightModel ?? (model === MODEL && provider === 'anthropic' && baseUrl === undefined ? LIGHT_MODEL : model)
  );
}
