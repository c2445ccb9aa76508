import { matchPaths, type PathTest } from './path-kinds.ts';

const SENSITIVE_WORD =
  /^(o?auth[nz2]?|(authenticat|authori[sz])(e|ion|or|er)|security|secrets?|credentials?|migrat(e|ions?))$/;

const isSensitiveFile = matchPaths(
  `.env* *.env *.pem *.key CODEOWNERS .gitattributes
  **/.github/workflows/ **/.github/actions/ action.yml action.yaml .gitlab-ci.yml .gitlab/ .circleci/ .buildkite/ .ci/
  Jenkinsfile* azure-pipelines*.yml bitbucket-pipelines.yml .travis.yml .drone.yml
  AGENTS.md CLAUDE.md REVIEW.md .claude/ .cursor/ **/.github/copilot-instructions.md **/.github/instructions/`.split(
    /\s+/,
  ),
  { ignoreCase: true },
);

/** The team's patterns are matched apart from ours, so that a `!` among them takes nothing away. */
export function sensitivePathTest(settings: {
  sensitivePaths: readonly string[];
  configDir: string;
}): PathTest {
  const isListed = matchPaths(settings.sensitivePaths, { ignoreCase: true });
  const isConfiguration = matchPaths(
    settings.configDir === '.'
      ? [
          '/config.y*ml',
          '/architecture-rules.md',
          '/coding-standards.md',
          '/learnings.md',
          '/prompts/',
          '/agents/',
        ]
      : [`/${settings.configDir.replaceAll(/[*?[\\]/g, '\\$&')}/`],
  );
  return (path) =>
    isSensitiveFile(path) ||
    isListed(path) ||
    isConfiguration(path) ||
    wordsOf(path).some((word) => SENSITIVE_WORD.test(word));
}

/** Whole words, so that `AuthGuard.ts` counts and `author.ts` does not. */
function wordsOf(path: string): string[] {
  return path
    .replaceAll(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4')
    .toLowerCase()
    .split(/[^a-z\d]+/);
}
