import { spawn } from 'node:child_process';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { isolatedGitEnv } from '../repository.ts';
import { isAllowed } from './call.ts';
import type { GitHubState } from './state.ts';

/** Serves fetches over git's smart HTTP protocol and returns the status that it answered with. */
export async function serveGit(
  state: GitHubState,
  request: IncomingMessage,
  body: Buffer,
  response: ServerResponse,
): Promise<number> {
  const status = authorize(state, request);
  if (status !== 200) {
    response.writeHead(status, { 'content-type': 'text/plain', 'www-authenticate': 'Basic realm="GitHub"' });
    response.end(status === 401 ? 'Invalid username or token.' : 'Repository not found.');
    return status;
  }
  const isAdvert = request.method === 'GET';
  const settings = ['-c', 'uploadpack.allowAnySHA1InWant=true', '-c', 'uploadpack.allowFilter=true'];
  const child = spawn(
    'git',
    [
      ...settings,
      'upload-pack',
      '--stateless-rpc',
      ...(isAdvert ? ['--advertise-refs'] : []),
      state.repo.dir,
    ],
    {
      env: { ...isolatedGitEnv, GIT_PROTOCOL: String(request.headers['git-protocol'] ?? '') },
      stdio: ['pipe', 'pipe', 'ignore'],
    },
  );
  child.stdin.on('error', () => response.destroy());
  if (isAdvert) child.stdin.destroy();
  else child.stdin.end(request.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body);
  response.writeHead(200, {
    'content-type': `application/x-git-upload-pack-${isAdvert ? 'advertisement' : 'result'}`,
  });
  if (isAdvert) response.write('001e# service=git-upload-pack\n0000');
  response.end(await buffer(child.stdout));
  return status;
}

function authorize(state: GitHubState, request: IncomingMessage): number {
  const encoded = /^basic (.+)/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  const viewer = state.viewers.get(Buffer.from(encoded, 'base64').toString().split(':')[1] ?? '');
  if (!viewer) return 401;
  if (!new RegExp(`^/${state.fullName}(\\.git)?/`).test(request.url ?? '')) return 404;
  return isAllowed(viewer, 'contents', 'read') ? 200 : 403;
}
