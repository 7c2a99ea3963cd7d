import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { createHttpClient, type ClientOptions, type HttpRequest } from '../../src/http';
import { Fault } from '../../src/problem/fault';

export const SECRET = 'correct-horse-battery';

/** A client that is closed with the test. */
export function client(options: Partial<ClientOptions> = {}) {
  const made = createHttpClient({
    env: {},
    userAgent: 'hushflow-test',
    maxInFlight: 64,
    maxResponseBytes: 1 << 20,
    ...options,
  });
  onTestFinished(() => made.close());
  const send = (url: string, request: Partial<HttpRequest> = {}) =>
    made.send({
      method: 'GET',
      url: new URL(url),
      headers: [],
      followRedirects: true,
      holdsSecret: (content) => Buffer.from(content).includes(SECRET),
      signal: new AbortController().signal,
      ...request,
    });
  return { send, openSocket: made.openSocket.bind(made), close: () => made.close() };
}

/** Listens on a free loopback port until the test ends. */
export async function listen(server: net.Server, scheme = 'http', host = '127.0.0.1') {
  const sockets: net.Socket[] = [];
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})));
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const { port } = server.address() as net.AddressInfo;
  const authority = `${net.isIPv6(host) ? `[${host}]` : host}:${port}`;
  return { url: `${scheme}://${authority}`, authority, port, sockets };
}

export interface Seen {
  method: string;
  url: string;
  version: string;
  headers: http.IncomingHttpHeaders;
  rawHeaders: string[];
  body: Buffer;
}

type Answer = (response: http.ServerResponse, request: Seen) => unknown;

/** A server that records each request before it answers. */
export async function serve(
  answer: Answer = (response) => response.end('ok'),
  { tls, h2, host }: { tls?: https.ServerOptions; h2?: boolean; host?: string } = {},
) {
  const seen: Seen[] = [];
  const server = tls ? (h2 ? http2.createSecureServer(tls) : https.createServer(tls)) : http.createServer();
  server.on('request', (request: http.IncomingMessage, response: http.ServerResponse) => {
    const chunks: Buffer[] = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () => {
      const { method = '', url = '', httpVersion: version, headers, rawHeaders } = request;
      const record = { method, url, version, headers, rawHeaders, body: Buffer.concat(chunks) };
      seen.push(record);
      answer(response, record);
    });
  });
  return { ...(await listen(server, tls ? 'https' : 'http', host)), seen };
}

/** A server that answers each request with whatever bytes the test likes. */
export function serveRaw(answer: (socket: net.Socket, request: string) => unknown) {
  return listen(net.createServer((socket) => socket.on('data', (data) => answer(socket, String(data)))));
}

/** A port that was ours a moment ago. */
export async function closedPort() {
  const server = net.createServer();
  const { port } = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function faultOf(promise: Promise<unknown>, kind = 'network') {
  const fault = await promise.then(
    () => expect.fail('it should have failed'),
    (error) => error as Fault,
  );
  expect(fault).toBeInstanceOf(Fault);
  expect(fault.kind, fault.message).toBe(kind);
  expect(fault.hint).toBeTruthy();
  return fault;
}
