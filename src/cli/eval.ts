import { type Command, Option } from 'commander';
import { InputError } from '../errors.ts';
import { addSettingFlags } from '../hosts/terminal/setting-flags.ts';
import { printJson, printText } from '../hosts/terminal/streams.ts';
import { formatOption, startRun } from './start.ts';

interface EvalOptions {
  out?: string;
  clones?: string;
  only?: string[];
  judgeModel?: string;
  prompts?: string;
  compare?: string[];
  format: 'markdown' | 'json';
}

export function addEvalCommand(program: Command): void {
  const command = program
    .command('eval')
    .description('Score a model, prompt or setting on labelled pull requests.')
    .argument('[cases]', 'A JSON file of cases. Default: the twelve that come with Second Look.')
    .option('--out <folder>', 'Where each result is kept. A run resumes from what is there.')
    .option('--clones <folder>', 'Local clones of the repositories. Without one, a case is fetched.')
    .option('--only <ids...>', 'Run these cases alone.')
    .option('--prompts <folder>', 'Try the prompt overrides in this folder.')
    .option(
      '--judge-model <id>',
      'The model that says whether a finding and a label agree. Default: the reviewing one.',
    )
    .addOption(new Option('--compare <folders...>', 'Compare two finished runs instead.').conflicts('out'))
    .addOption(formatOption('markdown', 'json'))
    .action((cases: string | undefined, options: EvalOptions) => evaluate(cases, options, command));
  addSettingFlags(command, [
    'model',
    'reading',
    'minConfidence',
    'actConfidence',
    'proposeConfidence',
    'inlineSeverity',
    'maxComments',
  ]);
}

async function evaluate(cases: string | undefined, options: EvalOptions, command: Command): Promise<void> {
  const print = (json: unknown, markdown: string): void => {
    if (options.format === 'json') printJson(json);
    else printText(markdown);
  };
  const [{ compareRuns, scoreRun }, { renderComparison, renderScore }, { readJudged }] = await Promise.all([
    import('../tasks/eval/score.ts'),
    import('../tasks/eval/render.ts'),
    import('../tasks/eval/store.ts'),
  ]);

  if (options.compare) {
    const [first, second, ...more] = options.compare;
    if (!first || !second || more.length > 0)
      throw new InputError('--compare takes two folders, each the --out of a run.');
    const comparison = compareRuns(await readJudged(first), await readJudged(second));
    return print(comparison, renderComparison(comparison));
  }
  if (!options.out) throw new InputError('Name a folder for the results with --out.');
  const { runEval } = await import('../tasks/eval/run-eval.ts');
  const score = scoreRun(await runEval({ ...options, cases, out: options.out }, startRun(command)));
  print(score, renderScore(score));
  if (score.failed.length > 0) process.exitCode = 2;
}
