import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { Log } from '../../log.ts';
import { truncate } from '../../text/words.ts';
import type { LinkedIssue } from '../host.ts';
import { HostError } from '../host-error.ts';
import type { GitHub, GitHubAddress } from './client.ts';
import { isHere } from './items.ts';

const MOST_ISSUES = 3;
const TITLE_LENGTH = 256;
const BODY_LENGTH = 4000;
/** Deep nesting makes Markdown slow to parse, and a description can be a stranger's. */
const PARSED_LENGTH = 16_000;
const DEEPEST_NESTING = 20;

const CLOSING =
  /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?[ \t]+(?:([\w.-]+\/[\w.-]+)?#|(https?:\/\/\S{1,300}?)\/issues\/)([1-9]\d{0,8})\b/gi;
const INLINE = new Set<Nodes['type']>(['paragraph', 'heading', 'emphasis', 'strong']);

/** The issues of this repository that the description closes. One that cannot be read is left out. */
export async function readLinkedIssues(
  github: GitHub,
  description: string,
  log: Log,
): Promise<LinkedIssue[]> {
  const numbers = findClosedNumbers(description, github.address).slice(0, MOST_ISSUES);
  const issues = await Promise.all(numbers.map((number) => readIssue(github, number, log)));
  return issues.filter((issue) => issue !== undefined);
}

function findClosedNumbers(description: string, { serverUrl, owner, repo }: GitHubAddress): number[] {
  if (!/#\d|\/issues\/\d/.test(description)) return [];
  const own = [`${owner}/${repo}`, `${serverUrl}/${owner}/${repo}`].map((name) => name.toLowerCase());
  // Whole lines, so that no number is cut into another.
  const end = `${description}\n`.lastIndexOf('\n', PARSED_LENGTH);
  const prose = proseOf(fromMarkdown(description.slice(0, end + 1)));
  const numbers = [...prose.matchAll(CLOSING)].flatMap(([, name, url, number]) => {
    const place = (name ?? url)?.toLowerCase();
    return place === undefined || own.includes(place) ? [Number(number)] : [];
  });
  return [...new Set(numbers)];
}

/** Code and HTML, comments included, become line breaks, which no reference spans. */
function proseOf(node: Nodes, depth = 0): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'link') return node.url;
  if (!('children' in node) || depth > DEEPEST_NESTING) return '\n';
  return node.children.map((child) => proseOf(child, depth + 1)).join(INLINE.has(node.type) ? '' : '\n');
}

async function readIssue(
  { octokit, at }: GitHub,
  number: number,
  log: Log,
): Promise<LinkedIssue | undefined> {
  const reference = `#${number}`;
  try {
    const { data } = await octokit.rest.issues.get({ ...at, issue_number: number });
    if (data.pull_request || !isHere(data, at)) return undefined;
    return {
      reference,
      title: truncate(data.title, TITLE_LENGTH),
      body: truncate(data.body ?? '', BODY_LENGTH),
    };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    const advice = error.status === 403 ? ' Give the job the permission `issues: read`.' : '';
    log.info(
      `The review goes on without issue ${reference}, which could not be read: ${error.said}.${advice}`,
    );
    return undefined;
  }
}
