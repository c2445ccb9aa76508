import type { HeaderMap } from '../loopback.ts';
import type { GitHubState } from './state.ts';
import type { Issue, Permission, Pull, Viewer } from './types.ts';

export interface Call {
  state: GitHubState;
  viewer: Viewer;
  url: URL;
  /** What the route's pattern captured. */
  params: string[];
  body: Record<string, unknown>;
}

export interface Reply {
  status?: number;
  body?: unknown;
  headers?: HeaderMap;
}

/** A method with a pattern for the path below the repository, the permissions of which one is needed, and the handler. */
export type Route = [pattern: string, needs: Permission[], handle: (call: Call) => Reply];

export class Refusal extends Error {
  readonly status: number;
  readonly errors: unknown[] | undefined;

  constructor(status: number, message: string, errors?: unknown[]) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

export function refuse(...causes: string[]): never {
  throw new Refusal(422, 'Unprocessable Entity', [[...new Set(causes)].join(' and ')]);
}

export function refuseAccess({ user }: Viewer): never {
  throw new Refusal(
    403,
    `Resource not accessible by ${user.type === 'Bot' ? 'integration' : 'personal access token'}`,
  );
}

export function isAllowed(viewer: Viewer, permission: Permission, level: 'read' | 'write'): boolean {
  return viewer.permissions[permission] === 'write' || viewer.permissions[permission] === level;
}

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Refusal(404, 'Not Found');
  return value;
}

export function findPull({ state, params }: Call): Pull {
  return found(state.pulls.find((pull) => pull.number === Number(params[0])));
}

/** An issue and a pull request share their comments' and labels' routes, but not the permission. */
export function findItem(call: Call, level: 'read' | 'write' = 'read'): Issue | Pull {
  const issue = call.state.tracker.find(({ number }) => number === Number(call.params[0]));
  if (level === 'write' && !isAllowed(call.viewer, issue ? 'issues' : 'pull-requests', level))
    refuseAccess(call.viewer);
  return issue ?? findPull(call);
}

export const TOO_LONG = 'Body is too long (maximum is 65536 characters)';

export function isTooLong(text: string): boolean {
  return Array.from(text).length > 65_536;
}

export function paginate<T>(
  { url }: Call,
  items: T[],
  present: (item: T) => unknown = (item) => item,
): Reply {
  const size = Math.min(Number(url.searchParams.get('per_page')) || 30, 100);
  const page = Number(url.searchParams.get('page')) || 1;
  const last = Math.ceil(items.length / size);
  const relations = {
    ...(page > 1 && { prev: page - 1, first: 1 }),
    ...(page < last && { next: page + 1, last }),
  };
  const links = Object.entries(relations).map(([relation, number]) => {
    const target = new URL(url);
    target.searchParams.set('page', String(number));
    return `<${target.href}>; rel="${relation}"`;
  });
  return {
    body: items.slice((page - 1) * size, page * size).map(present),
    headers: links.length > 0 ? { link: links.join(', ') } : {},
  };
}
