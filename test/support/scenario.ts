import { cleanUp } from './clean-up.ts';
import { commentEvent, pullRequestEvent } from './github/events.ts';
import { actAs, type Person } from './github/person.ts';
import { type GitHub, type GitHubOptions, startGitHub } from './github/server.ts';
import type { Comment, Pull } from './github/types.ts';
import type { TaskRun } from './in-process.ts';
import { type MessagesApi, type MessagesApiOptions, type Script, startMessagesApi } from './messages-api.ts';
import { type Files, Repository } from './repository.ts';
import { type ActionOptions, type ActionRun, type CliOptions, type Run, runAction, runCli } from './run.ts';
import { startWebhook, type Webhook } from './webhook.ts';

export interface ScenarioOptions
  extends GitHubOptions,
    Omit<MessagesApiOptions, 'script'>,
    Partial<Omit<Pull, 'base' | 'head'>> {
  /** The files on `main`. */
  base?: Files;
  /** What the branch `feature` changes. */
  head: Files;
  model?: Script;
}

export interface Scenario {
  /** Checked out at `feature`. */
  repo: Repository;
  github: GitHub;
  model: MessagesApi;
  pull: Pull;
  /** Runs the action, by default for a `pull_request` event at the current head. */
  run(options?: Partial<ActionOptions>): Promise<ActionRun>;
  /** As `run`, in this process. */
  review(options?: Partial<ActionOptions>): Promise<TaskRun>;
  /** As `runOn`, in this process. */
  reviewOn(comment: Comment, options?: Partial<ActionOptions>): Promise<TaskRun>;
  /** Runs the action for the event that a new comment or reply raises. */
  runOn(comment: Comment, options?: Partial<ActionOptions>): Promise<ActionRun>;
  /** Runs the command inside the repository. */
  cli(args: string[], options?: Partial<CliOptions>): Promise<Run>;
  push(files: Files): string;
  as(login: string | null): Person;
  /** The body of the first conversation comment written with one of the tokens. */
  summary(): string | undefined;
}

export async function openPullRequest(options: ScenarioOptions): Promise<Scenario> {
  const { base = {}, head, model: script, verify, models, token, enterprise, ...fields } = options;
  const repo = createRepository(base);
  repo.branch('feature');
  repo.commit(head);
  const github = await startGitHub(repo, { token, enterprise });
  cleanUp(() => github.close());
  const model = await createModel({ script, verify, models });
  const pull = github.openPull(fields);
  const openedAt = repo.sha();

  function withDefaults({ event, ...rest }: Partial<ActionOptions> = {}) {
    const action = repo.sha(pull.head) === openedAt ? 'opened' : 'synchronize';
    return { github, model, event: event ?? pullRequestEvent(github, pull, { action }), ...rest };
  }
  const run = (given?: Partial<ActionOptions>) => runAction(withDefaults(given));
  const review = async (given?: Partial<ActionOptions>) =>
    (await import('./in-process.ts')).runTask(withDefaults(given));

  return {
    repo,
    github,
    model,
    pull,
    run,
    review,
    reviewOn: (comment, rest) => review({ event: commentEvent(github, pull, comment), ...rest }),
    runOn: (comment, rest) => run({ event: commentEvent(github, pull, comment), ...rest }),
    cli: (args, rest) => runCli({ args, cwd: repo.dir, github, model, ...rest }),
    push: (files) => repo.commitOn(pull.head, files),
    as: (login) => actAs(github, pull, login),
    summary: () =>
      github.issueComments.find((comment) =>
        [...github.viewers.values()].some(({ user }) => user === comment.user),
      )?.body,
  };
}

/** A repository with one commit on `main`, removed when the test ends. */
export function createRepository(files: Files = {}): Repository {
  const repo = new Repository();
  cleanUp(() => repo.remove());
  repo.commit(files, 'Start the project');
  return repo;
}

export async function createModel(options?: MessagesApiOptions): Promise<MessagesApi> {
  const model = await startMessagesApi(options);
  cleanUp(() => model.close());
  return model;
}

export async function createWebhook(options?: { status?: number }): Promise<Webhook> {
  const webhook = await startWebhook(options);
  cleanUp(() => webhook.close());
  return webhook;
}
