import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer, type WebSocket } from 'ws';
import { createCookieJar, type Hop, type SocketRequest } from '../../src/http';
import { createAuthority } from '../stand-ins/certificates.js';
import { startProxy } from '../stand-ins/proxy.js';
import { client, closedPort, faultOf, listen, serve, serveRaw } from './loopback';

const echo = (peer: WebSocket) => peer.on('message', (data) => peer.send(String(data)));

async function serveSockets(greet: (peer: WebSocket) => unknown = echo, tls?: https.ServerOptions) {
  const server = tls ? https.createServer(tls) : http.createServer();
  const seen: http.IncomingMessage[] = [];
  new WebSocketServer({ server, perMessageDeflate: true })
    .on('headers', (headers) => headers.push('Set-Cookie: room=7'))
    .on('connection', (peer, request) => {
      seen.push(request);
      greet(peer.on('error', () => {}));
    });
  return { ...(await listen(server, 'ws')), seen };
}

async function open(url: string, request: Partial<SocketRequest> = {}, through = client()) {
  const messages: unknown[] = [];
  const causes: string[] = [];
  const socket = await through.openSocket({
    url: new URL(url),
    headers: [],
    signal: new AbortController().signal,
    onMessage: (message) => messages.push(message),
    onClose: (cause) => causes.push(cause),
    ...request,
  });
  return { socket, messages, causes };
}

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 30_000, interval: 5 });

test.each(['ws', 'http'])('talks over %s, with headers, jar and observer', async (scheme) => {
  const { authority, seen } = await serveSockets((peer) => echo(peer).send(new Uint8Array([1, 2])));
  const home = new URL(`http://${authority}`);
  const jar = createCookieJar();
  await jar.store(home, ['session=s']);
  const events: unknown[] = [];
  const { socket, messages, causes } = await open(`${scheme}://a:b@${authority}/feed?x=1`, {
    jar,
    headers: [['Sec-WebSocket-Protocol', 'chat, other']],
    observer: {
      sending: (hop: Hop) => events.push(hop.url.href),
      received: (_, status) => events.push(status),
    },
  });
  socket.send('héllo');
  await eventually(() => messages).toEqual([new Uint8Array([1, 2]), 'héllo']);
  await socket.close();
  expect(seen[0]).toMatchObject({
    url: '/feed?x=1',
    headers: { cookie: 'session=s', authorization: 'Basic YTpi', host: authority },
  });
  expect(events).toEqual([`http://${authority}/feed?x=1`, 101]);
  expect(socket.cookies).toEqual({ room: '7' });
  expect(jar.headerFor(home)).toBe('session=s; room=7');
  expect(causes).toEqual([]);
});

test.each(['ws', 'wss'])('%s goes through a proxy', async (scheme) => {
  const ca = await createAuthority();
  const tls = { ...(await ca.server(['api.test'])), ca: ca.cert, requestCert: true };
  const { port } = await serveSockets(echo, scheme === 'wss' ? tls : undefined);
  const proxy = await startProxy({ 'api.test': port });
  onTestFinished(proxy.close);
  const env = { http_proxy: proxy.url, https_proxy: proxy.url };
  const through = client({ env, tls: { ca: ca.cert, ...(await ca.client()) } });
  const { socket, messages } = await open(`${scheme}://api.test`, {}, through);
  socket.send('hi');
  await eventually(() => messages).toEqual(['hi']);
});

test.each([200, 302, 401])(
  'a handshake answered %i names the status, and goes no further',
  async (status) => {
    const { url, seen } = await serve((response) => response.writeHead(status, { location: '/next' }).end());
    expect((await faultOf(open(url))).message).toContain(`handshake with status ${status}`);
    expect(seen).toHaveLength(1);
  },
);

test('other failures of a handshake', async () => {
  expect((await faultOf(open(`ws://127.0.0.1:${await closedPort()}`))).message).toContain(
    'refused the connection',
  );
  const keyless = await serveRaw((socket) =>
    socket.write('HTTP/1.1 101 OK\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n'),
  );
  expect((await faultOf(open(keyless.url))).message).toContain('wrongly');
  const rude = await serveRaw((socket) => socket.end());
  expect((await faultOf(open(rude.url))).message).toContain('without answering');
  await faultOf(open(`ftp://${rude.authority}`), 'request');
});

test('the observer can forbid it, and a signal can end it', async () => {
  const controller = new AbortController();
  const { url, sockets } = await serveRaw(() => controller.abort('enough'));
  const observer = { sending: () => expect.fail('forbidden'), received() {} };
  await expect(open(url, { observer })).rejects.toThrow('forbidden');
  expect(sockets).toHaveLength(0);
  await expect(open(url, { signal: controller.signal })).rejects.toBe('enough');
  await eventually(() => sockets[0].destroyed).toBe(true);
});

test.each<[string, (peer: WebSocket) => unknown]>([
  ['with code 4001: bye', (peer) => peer.close(4001, 'bye')],
  ['dropped the connection', (peer) => peer.terminate()],
  ['larger than 1 MiB', (peer) => peer.send(Buffer.alloc(2 << 20), { compress: false })],
  ['larger than 1 MiB', (peer) => peer.send(Buffer.alloc(2 << 20), { compress: true })],
])('an end is reported once (%s), and sending then fails', async (words, end) => {
  const { socket, messages, causes } = await open((await serveSockets(end)).url);
  await eventually(() => causes).toEqual([expect.stringContaining(words)]);
  expect(messages).toEqual([]);
  expect(() => socket.send('late')).toThrow('is closed');
  await socket.close();
});

test('a last message comes before the end', async () => {
  const { url } = await serveSockets((peer) => {
    peer.send('x'.repeat(5000));
    peer.close(1000);
  });
  const events: unknown[] = [];
  await open(url, {
    onMessage: (message) => events.push(message.length),
    onClose: (cause) => events.push(cause),
  });
  await eventually(() => events).toEqual([5000, expect.stringContaining('code 1000')]);
});

test('closing flushes what was sent', async () => {
  let received: Promise<Buffer[]> | undefined;
  const { url } = await serveSockets((peer) => (received = once(peer, 'message')));
  const { socket } = await open(url);
  socket.send('x'.repeat(500_000));
  await socket.close();
  expect((await received)?.[0]).toHaveLength(500_000);
});

test('closing does not wait for a peer that ignores it', async () => {
  const { socket, causes } = await open((await serveSockets((peer) => peer.pause())).url);
  await socket.close();
  expect(causes).toEqual([]);
});
