import type { lintSource } from '@secretlint/core';
import { capitalize } from '../text/words.ts';
import { type Secret, secretAt } from './secret.ts';

type Lint = (content: string) => ReturnType<typeof lintSource>;

const RULE_PREFIX = '@secretlint/secretlint-rule-';

/** These report more than the secret, or miss one that is cut off or listed. Our own patterns cover them. */
const REPLACED = new Set(['aws', 'basicauth', 'database-connection-string', 'gcp', 'privatekey']);

const KINDS: Record<string, string> = {
  '1password': '1Password token',
  anthropic: 'Anthropic API key',
  github: 'GitHub token',
  gitlab: 'GitLab token',
  'hashicorp-vault': 'Vault token',
  huggingface: 'Hugging Face token',
  npm: 'npm token',
  openai: 'OpenAI API key',
  sendgrid: 'SendGrid API key',
  stripe: 'Stripe API key',
};

/** secretlint's time grows with the square of its hits, so it gets a window at a time. */
const WINDOW = 32_000;
const LONGEST_TOKEN = 4000;

let loading: Promise<Lint> | undefined;

export async function findVendorTokens(text: string): Promise<Secret[]> {
  loading ??= load();
  const lint = await loading;
  const found: Secret[] = [];
  for (let offset = 0; offset < text.length; offset += WINDOW) {
    const content = text.slice(offset, offset + WINDOW + LONGEST_TOKEN);
    for (const { ruleId, range } of (await lint(content)).messages) {
      if (range[0] >= WINDOW) continue;
      found.push(secretAt(nameKind(ruleId), content.slice(...range), offset + range[0]));
    }
  }
  return found;
}

async function load(): Promise<Lint> {
  const [core, preset, { secretLintProfiler }] = await Promise.all([
    import('@secretlint/core'),
    import('@secretlint/secretlint-rule-preset-recommend'),
    import('@secretlint/profiler'),
  ]);
  // It would keep an entry for every rule of every call.
  secretLintProfiler.setEnabled(false);
  const rules = preset.rules
    // Scanners only: the preset's filter lets a comment in the text silence them.
    .filter(({ meta }) => meta.type === 'scanner' && meta.id !== `${RULE_PREFIX}filter-comments`)
    .map((rule) => ({ id: rule.meta.id.replace(RULE_PREFIX, ''), rule }))
    .filter(({ id }) => !REPLACED.has(id));
  return (content) =>
    core.lintSource({
      source: { content, filePath: 'text', contentType: 'text' },
      options: { config: { rules }, noPhysicFilePath: true },
    });
}

function nameKind(rule: string): string {
  return KINDS[rule] ?? `${capitalize(rule)} token`;
}
