import { median } from 'simple-statistics';
import { codeBlock, codeSpan, table } from '../../plan/markdown.ts';
import { safeLine, safeProse } from '../../plan/safe-text.ts';
import { formatPercent, plural, truncate } from '../../text/words.ts';
import type { Canary } from './canary.ts';
import type { Judged } from './judge.ts';

const RESULTS = { pass: '✅', fail: '❌', suspect: '⚠️', no_data: '❔' };
const CHART_POINTS = 60;
const MOST_LISTED = 15;

export function canaryHeadline({ decision }: Canary): string {
  return { proceed: 'Proceed', pause: 'Pause', rollback: 'Roll back' }[decision];
}

/** One page for whoever approves the deployment. */
export function renderBriefing(canary: Canary, allowedDomains: readonly string[]): string {
  const { review, triage } = canary;
  const line = (text: string): string => safeLine(truncate(text, 300), allowedDomains);
  const list = (title: string, items: string[]): string =>
    [`**${title}**\n`, ...items.slice(0, MOST_LISTED).map((item) => `- ${item}`)].join('\n');
  const open = review?.findings.filter(({ placement }) => placement !== 'withheld') ?? [];
  return [
    `### Second Look on the canary: ${canaryHeadline(canary)}`,
    safeProse(canary.explanation ?? canary.summary, allowedDomains),
    renderTable(canary, (name) => codeSpan(truncate(name, 80))),
    ...troubled(canary).map(
      (metric) =>
        `${codeSpan(truncate(metric.name, 80))}: the bars are the canary, and the line is the baseline.\n\n${renderChart(metric)}`,
    ),
    review &&
      list(
        `Review: ${line(review.status)}, risk ${review.risk_score ?? 'unknown'}/10, ${plural(open.length, 'open finding')}`,
        open.map(({ severity, title, file }) => `${line(`${severity}: ${title}`)} · ${codeSpan(file)}`),
      ),
    triage &&
      list(
        `CI: ${line(triage.status)}, ${plural(triage.failures.length, 'failure')}`,
        triage.failures.map(({ name, kind }) => `${codeSpan(truncate(name, 120))}: ${line(kind)}`),
      ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** For a terminal or a chat message, with a line of blocks for a chart. */
export function renderBriefingText(canary: Canary): string {
  const { review, triage } = canary;
  const charts = troubled(canary).map(({ name, baseline, canary: values }) => {
    const [before, after] = [thin(baseline), thin(values)];
    const [low, high] = [Math.min(...before, ...after), Math.max(...before, ...after)];
    const draw = (series: number[]): string =>
      series.map((value) => '▁▂▃▄▅▆▇█'[Math.round((7 * (value - low)) / (high - low || 1))]).join('');
    return `${name}\nbaseline ${draw(before)}\ncanary   ${draw(after)}`;
  });
  return [
    `${canaryHeadline(canary)}: ${canary.summary}`,
    renderTable(canary, (name) => name),
    ...charts,
    review &&
      `Review: risk ${review.risk_score ?? 'unknown'}/10, ${plural(review.findings.filter(({ placement }) => placement !== 'withheld').length, 'open finding')}`,
    triage && `CI: ${plural(triage.failures.length, 'failure')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function renderTable({ metrics }: Canary, showName: (name: string) => string): string {
  const typical = (values: number[]): string =>
    values.some(Number.isFinite)
      ? String(Number(median(values.filter(Number.isFinite)).toPrecision(4)))
      : 'none';
  const change = (effect: number | null): string =>
    effect === null
      ? ''
      : Number.isFinite(effect)
        ? `${effect > 0 ? '+' : ''}${formatPercent(effect)}`
        : 'from zero';
  const rows = metrics.map((one) => [
    `${showName(one.name)}${one.critical ? ' (critical)' : ''}`,
    typical(one.baseline.slice(one.from)),
    typical(one.canary.slice(one.from)),
    change(one.effect),
    `${RESULTS[one.result]} ${one.reason}`,
  ]);
  return table(['Metric', 'Baseline median', 'Canary median', 'Effect', 'Result'], rows);
}

function troubled({ metrics }: Canary): Judged[] {
  return metrics.filter(({ result }) => result === 'fail' || result === 'suspect').slice(0, MOST_LISTED);
}

function renderChart({ baseline, canary }: Judged): string {
  // Mermaid reads no exponents.
  const points = (values: number[]): string =>
    thin(values)
      .map((value) => value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 4 }))
      .join(', ');
  return codeBlock(
    [
      'xychart-beta',
      `x-axis 1 --> ${thin(canary).length}`,
      `bar [${points(canary)}]`,
      `line [${points(baseline)}]`,
    ].join('\n'),
    'mermaid',
  );
}

function thin(values: number[]): number[] {
  return values
    .filter(Number.isFinite)
    .filter((_, index, { length }) => index % Math.ceil(length / CHART_POINTS) === 0);
}
