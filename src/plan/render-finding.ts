import type { Finding, RoutedFinding } from '../findings/finding.ts';
import type { Span } from '../findings/route.ts';
import { SEVERITIES, type Severity } from '../findings/severity.ts';
import { capitalize, formatPercent, truncate } from '../text/words.ts';
import { codeBlock, codeSpan, link } from './markdown.ts';
import { safeLine, safeProse } from './safe-text.ts';
import type { View } from './view.ts';

const BADGES: Record<Severity, string> = { critical: '🔴', major: '🟠', minor: '🟡' };
const LONGEST_FIX = 6000;

export function renderInlineComment(finding: RoutedFinding, span: Span, view: View): string {
  const isWhole = span.line === finding.line && span.endLine === finding.endLine;
  const source =
    finding.source === 'model' ? `${formatPercent(finding.confidence)} confident` : codeSpan(finding.source);
  return [
    renderTitle(finding, view),
    ...renderDetail(finding, view, isWhole),
    `<sub>${finding.category} · ${source} · Useful? React with 👍 or 👎</sub>`,
  ].join('\n\n');
}

/** One line, for a finding whose detail is in a comment of its own. */
export function renderBriefItem(finding: RoutedFinding, view: View): string {
  return `- ${renderTitle(finding, view)} · ${renderPlace(finding, view)}`;
}

export function renderFullItem(finding: RoutedFinding, view: View): string {
  const confidence = finding.doubtful ? ` · ${formatPercent(finding.confidence)} confident` : '';
  // Not a list item: indenting the detail would change how text that was made safe parses.
  return [
    `${renderTitle(finding, view)} · ${renderPlace(finding, view)}${confidence}`,
    ...renderDetail(finding, view, false),
  ].join('\n\n');
}

function renderTitle({ severity, title, verification }: RoutedFinding, view: View): string {
  return `${BADGES[severity]} **${capitalize(severity)}${verification === 'unverified' ? ', unverified' : ''}:** ${safeLine(title, view.allowedDomains)}`;
}

function renderDetail(finding: RoutedFinding, view: View, oneClick: boolean): string[] {
  const { description, rule, evidence, fix } = finding;
  return [
    safeProse(description, view.allowedDomains),
    rule ? `**Rule:** ${safeLine(rule, view.allowedDomains)}` : '',
    !rule && evidence ? `**Evidence:** ${safeLine(evidence, view.allowedDomains)}` : '',
    !fix || fix.code.length > LONGEST_FIX ? '' : renderFix(fix.code, oneClick && fix.applicable),
  ].filter(Boolean);
}

function renderFix(code: string, oneClick: boolean): string {
  if (oneClick) return codeBlock(code, 'suggestion');
  return code === '' ? 'Suggested: remove this code.' : `Suggested:\n\n${codeBlock(code)}`;
}

function renderPlace({ file, side, line, endLine, code }: RoutedFinding, { pull }: View): string {
  const label = codeSpan(`${truncate(file, 300)}${code === '' ? '' : `:${line}`}`);
  if (!pull) return label;
  const path = file.toWellFormed().split('/').map(encodeURIComponent).join('/');
  const lines = code === '' ? '' : `#L${line}${endLine > line ? `-L${endLine}` : ''}`;
  return link(label, `${pull.blobUrl}/${side === 'new' ? pull.head : pull.mergeBase}/${path}${lines}`);
}

const COMMENT =
  /^\S+ \*\*(?<severity>\w+)(?<unverified>, unverified)?:\*\* (?<title>[^\n]*)\n\n(?<description>.*?)\n*(?:`{3,}suggestion\n.*)?<sub>(?<category>[a-z_]{1,30}) · (?<percent>\d{1,2}|100)% confident[^\n]*$/msu;

/** Reads back what `renderInlineComment` wrote of a model's finding. Posted comments last, so this must go on reading every wording. */
export function readInlineComment(
  body: string,
):
  | Pick<Finding, 'severity' | 'category' | 'title' | 'description' | 'confidence' | 'verification'>
  | undefined {
  const { title = '', description = '', category = 'bug', ...said } = COMMENT.exec(body)?.groups ?? {};
  const severity = SEVERITIES.find((name) => name === said.severity?.toLowerCase());
  const verification = said.unverified ? 'unverified' : undefined;
  return (
    severity && {
      severity,
      category,
      title,
      description,
      confidence: Number(said.percent) / 100,
      verification,
    }
  );
}
