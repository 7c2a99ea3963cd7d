import { subscribe } from 'node:diagnostics_channel';
import { readFileSync } from 'node:fs';
import type { ClientRequest } from 'node:http';
import { Fault, messageOf } from '../problem/fault';
import { parseJson } from '../value/json';
import { splitPath, valueAt } from '../value/path';

const requests = new Set<ClientRequest>();
let waiting = 0;
let watching = false;

/** The job's OIDC token for an audience: the Action's `IdTokenSource`. */
export async function runnerIdToken(audience: string, signal: AbortSignal): Promise<string> {
  const { env } = process;
  if (!env.ACTIONS_ID_TOKEN_REQUEST_URL || !env.ACTIONS_ID_TOKEN_REQUEST_TOKEN) throw notPermitted(env);
  const core = await import('@actions/core');
  signal.throwIfAborted();
  watchRequests();

  let leave = (): void => {};
  waiting++;
  try {
    return await new Promise((resolve, reject) => {
      leave = () => reject(signal.reason);
      signal.addEventListener('abort', leave);
      core.getIDToken(audience).then(resolve, (error) => reject(notIssued(error)));
    });
  } finally {
    signal.removeEventListener('abort', leave);
    waiting--;
    dropUnwanted();
  }
}

/** `getIDToken` takes no signal, and a request that hangs would keep the process alive for three minutes. */
function watchRequests(): void {
  if (watching) return;
  watching = true;
  subscribe('http.client.request.start', (message) => {
    const { request } = message as { request: ClientRequest };
    if (!String(request.getHeader('user-agent')).startsWith('actions/oidc-client')) return;
    requests.add(request.once('close', () => requests.delete(request)));
    setImmediate(dropUnwanted);
  });
}

function dropUnwanted(): void {
  if (waiting === 0) for (const request of requests) request.destroy();
}

function notIssued(error: unknown): Fault {
  const cause = messageOf(error)
    .replace(/^Error message: /, '')
    .replace(/\s*\n\s*/g, ' ');
  return new Fault('secret', `GitHub gave no OIDC token: ${cause}`, {
    hint: 'This is usually a passing fault of GitHub or of the proxy. Run the job again.',
  });
}

function notPermitted(env: NodeJS.ProcessEnv): Fault {
  if (isFromFork(env)) {
    return new Fault('secret', 'GitHub gives no OIDC token to a pull request from a fork', {
      hint: 'Skip the step for forks, with "if: ${{ !github.event.pull_request.head.repo.fork }}", or give them check-only.',
    });
  }
  const dependabot =
    env.GITHUB_ACTOR === 'dependabot[bot]' ? ' A run by Dependabot may get no token even so.' : '';
  return new Fault('secret', 'this job may not ask GitHub for an OIDC token', {
    hint:
      'Give it "permissions: { contents: read, id-token: write }": a permissions block turns off whatever it omits. ' +
      `The caller of a reusable workflow must grant it too, and pull requests from forks never get it.${dependabot}`,
  });
}

function isFromFork(env: NodeJS.ProcessEnv): boolean {
  // This event runs with the base repository's rights, so there the permission is what is missing.
  if (env.GITHUB_EVENT_NAME === 'pull_request_target') return false;
  try {
    const event = parseJson(readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8')) ?? null;
    const head = valueAt(event, splitPath('pull_request.head.repo.full_name'));
    return typeof head === 'string' && head !== env.GITHUB_REPOSITORY;
  } catch {
    return false;
  }
}
