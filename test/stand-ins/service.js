// What the stand-ins for GitHub and the clouds have in common: a loopback server, a record of calls, failures.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * @typedef {object} Failure What to do in place of answering. `fail(failure)` adds one to a running stand-in.
 * @property {string} on The kind of call, as in `calls`.
 * @property {number} [times] Every time, if not given.
 * @property {number} [status]
 * @property {object | string} [body]
 * @property {Record<string, string>} [headers]
 * @property {boolean} [hang] Never answer.
 * @property {boolean} [reset] Drop the connection.
 *
 * @typedef {{ latencyMs?: number, failures?: Failure[], tls?: { cert: string, key: string } }} ServiceOptions
 */

/**
 * @param {Record<string, { matches(call): unknown, answer(call): { status?, headers?, body } }>} routes By kind.
 * @param {ServiceOptions} options
 */
export async function startService(routes, { latencyMs = 0, failures = [], tls } = {}) {
  const calls = [];
  const pending = failures.map((failure) => ({ times: Infinity, ...failure }));

  async function handle(request, response) {
    const { method, headers, url: target } = request;
    const { pathname: path, searchParams: query } = new URL(target, 'http://stand-in');
    const call = { method, target, path, query, headers, body: await text(request).catch(() => '') };
    call.kind = Object.keys(routes).find((kind) => routes[kind].matches(call)) ?? 'unknown';
    call.ended = new Promise((resolve) => response.on('close', resolve));
    calls.push(call);

    const failure = pending.find(({ on, times }) => on === call.kind && times > 0);
    if (failure) failure.times--;
    if (latencyMs) await sleep(latencyMs);
    if (failure?.hang) return;
    if (failure?.reset) return void request.socket.destroy();
    const answer = failure ?? routes[call.kind]?.answer(call) ?? { status: 404, body: 'no such route' };
    const { status = 200, body = '' } = answer;
    const literal = typeof body === 'string';
    response.writeHead(status, {
      'content-type': literal ? 'text/plain' : 'application/json',
      ...answer.headers,
    });
    response.end(literal ? body : JSON.stringify(body));
  }

  const server = tls ? https.createServer(tls) : http.createServer();
  server.on('request', (request, response) =>
    handle(request, response).catch((error) => response.writeHead(400).end(String(error))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`,
    port,
    server,
    calls,
    count: (kind) => calls.filter((call) => call.kind === kind).length,
    fail: (failure) => void pending.push({ times: Infinity, ...failure }),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export function randomToken(prefix) {
  return prefix + randomBytes(24).toString('base64url');
}

export function bearerOf(call) {
  return /^Bearer (.+)$/.exec(call.headers.authorization ?? '')?.[1];
}

export function formOf(call) {
  const isForm = call.headers['content-type']?.startsWith('application/x-www-form-urlencoded');
  return isForm ? Object.fromEntries(new URLSearchParams(call.body)) : {};
}
