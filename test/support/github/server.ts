import type { IncomingMessage, ServerResponse } from 'node:http';
import { listen, sendJson } from '../loopback.ts';
import type { Repository } from '../repository.ts';
import { answerApi } from './api.ts';
import { serveGit } from './git-http.ts';
import { type Failure, type GitHubRequest, type Interception, runInterceptions } from './interception.ts';
import { GitHubState } from './state.ts';
import type { TokenOptions } from './types.ts';

export interface GitHubOptions {
  token?: TokenOptions;
  /** Serves the API below `/api/v3` and `/api/graphql`, and nowhere else. */
  enterprise?: boolean;
}

export interface GitHub extends GitHubState {
  token: string;
  requests: GitHubRequest[];
  /** The requests that tried to change something. An empty inline comment, which cannot, is left out. */
  writes(): GitHubRequest[];
  intercept(interception: Interception): void;
  close(): Promise<void>;
}

/** Starts a GitHub on loopback that serves one repository over REST, GraphQL and git. */
export async function startGitHub(
  repo: Repository,
  { token, enterprise }: GitHubOptions = {},
): Promise<GitHub> {
  const state = new GitHubState(repo);
  const requests: GitHubRequest[] = [];
  const interceptions: Interception[] = [];
  const server = await listen(async (incoming, body, response) => {
    const request = readRequest(state, incoming, body);
    requests.push(request);
    const early = await runInterceptions(interceptions, request, 'before');
    if (early) return send(request, response, early);
    if (isGit(request)) {
      const late = await runInterceptions(interceptions, request, 'after');
      if (late) return send(request, response, late);
      request.status = await serveGit(state, incoming, body, response);
      return;
    }
    const reply = await answerApi(state, request);
    send(request, response, (await runInterceptions(interceptions, request, 'after')) ?? reply);
  });
  return Object.assign(state, {
    serverUrl: server.url,
    apiUrl: server.url + (enterprise ? '/api/v3' : ''),
    graphqlUrl: server.url + (enterprise ? '/api/graphql' : '/graphql'),
    token: state.createToken(token),
    requests,
    writes: () => requests.filter(isWrite),
    intercept: (interception: Interception) => void interceptions.push({ ...interception }),
    close: () => server.close(),
  });
}

function readRequest(
  state: GitHubState,
  { url: target = '', method = 'GET', headers }: IncomingMessage,
  body: Buffer,
): GitHubRequest {
  const url = new URL(target, state.serverUrl);
  const path = decodeURIComponent(url.pathname).replace(/^\/api(\/v3)?/, '');
  const request = { method, path, url, headers, body: {} };
  return body.length === 0 || isGit(request) ? request : { ...request, body: JSON.parse(body.toString()) };
}

function isGit({ path }: GitHubRequest): boolean {
  return /\/(info\/refs|git-upload-pack)$/.test(path);
}

function isWrite(request: GitHubRequest): boolean {
  if (request.path === '/graphql') return /^\s*mutation\b/.test(String(request.body.query));
  const isProbe = /\/pulls\/\d+\/comments$/.test(request.path) && !request.body.body;
  return request.method !== 'GET' && !isGit(request) && !isProbe;
}

function send(request: GitHubRequest, response: ServerResponse, reply: Failure): void {
  if (reply === 'drop') response.destroy();
  if (typeof reply === 'string') return;
  request.status = reply.status ?? 200;
  if (reply.body instanceof Uint8Array)
    return void response
      .writeHead(request.status, { 'content-type': 'application/octet-stream' })
      .end(reply.body);
  sendJson(response, request.status, reply.body ?? { message: 'Server Error' }, reply.headers);
}
