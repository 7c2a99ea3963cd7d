import { expect, onTestFinished, test } from 'vitest';
import { proxyFor } from '../../src/http';
import { createAuthority } from '../stand-ins/certificates.js';
import { startProxy } from '../stand-ins/proxy.js';
import { client, closedPort, faultOf, SECRET, serve, serveRaw } from './loopback';

const ca = await createAuthority();
const tls = await ca.server(['api.test']);

async function proxyTo(port: number, options = {}) {
  const proxy = await startProxy({ 'api.test': port }, options);
  onTestFinished(proxy.close);
  return proxy;
}

function through(proxy: string, userinfo = '', material = {}) {
  const url = proxy.replace('//', `//${userinfo}`);
  return client({ env: { http_proxy: url, HTTPS_PROXY: url }, tls: { ca: ca.cert, ...material } });
}

test.each([
  ['https://a.test', {}, 'secure:1'],
  ['wss://a.test', {}, 'secure:1'],
  ['http://a.test', {}, 'plain:2'],
  ['https://a.test', { https_proxy: 'lower:3' }, 'lower:3'],
  ['https://a.test', { no_proxy: 'b.test', NO_PROXY: 'a.test' }, 'secure:1'],
  ['https://a.test', { NO_PROXY: '*' }, undefined],
  ['https://example.test', { NO_PROXY: 'x, Example.test' }, undefined],
  ['https://api.example.test', { NO_PROXY: 'example.test' }, undefined],
  ['https://api.example.test', { NO_PROXY: '.example.test' }, undefined],
  ['https://api.example.test', { NO_PROXY: '*.example.test' }, undefined],
  ['https://notexample.test', { NO_PROXY: 'example.test' }, 'secure:1'],
  ['https://a.test', { NO_PROXY: 'a.test:443' }, undefined],
  ['https://a.test:8443', { NO_PROXY: 'a.test:443' }, 'secure:1'],
  ['https://[2001:db8::1]', { NO_PROXY: '2001:db8::1' }, undefined],
  ['https://[2001:db8::1]', { NO_PROXY: '[2001:db8::1]:443' }, undefined],
  ['https://localhost', {}, undefined],
  ['http://127.0.0.2', {}, undefined],
  ['http://[::1]', {}, undefined],
])('%s with %j goes through %s', (url, env, expected) => {
  const all = { HTTPS_PROXY: 'http://secure:1', HTTP_PROXY: 'http://plain:2', ...env };
  expect(proxyFor(new URL(url), all)?.host).toBe(expected);
});

test.each([`socks5://u:${SECRET}@p:1`, `http://u:${SECRET}/@p:x`])(
  'an unusable proxy is not quoted',
  (value) => {
    expect(() => proxyFor(new URL('https://a.test'), { https_proxy: value })).toThrow(
      /^https_proxy is not the URL of an HTTP proxy$/,
    );
  },
);

test('http goes in absolute form', async () => {
  const { port, seen } = await serve();
  const proxy = await proxyTo(port, { credentials: 'me:p@ss' });
  expect((await through(proxy.url, 'me:p%40ss@').send('http://api.test/a?b')).body).toBe('ok');
  expect(proxy.requests).toMatchObject([{ method: 'GET', target: 'http://api.test/a?b' }]);
  expect(seen[0].headers.host).toBe('api.test');
});

test.each([
  [false, false],
  [true, false],
  [false, true],
  [true, true],
])('https is tunnelled with its client certificate (HTTP/2 %s, proxy over TLS %s)', async (h2, secured) => {
  const { port, seen } = await serve(undefined, { tls: { ...tls, ca: ca.cert, requestCert: true }, h2 });
  const proxy = await proxyTo(port, { credentials: 'me:pass', tls: secured ? await ca.server() : undefined });
  const { send } = through(proxy.url, 'me:pass@', await ca.client());
  await send('https://api.test/', { headers: [['Authorization', SECRET]] });
  expect(await send('https://api.test/')).toMatchObject({
    body: 'ok',
    certificate: { subject: 'CN=api.test' },
  });
  expect(proxy.requests).toMatchObject([{ method: 'CONNECT', target: 'api.test:443' }]);
  expect(JSON.stringify(proxy.requests)).not.toContain(SECRET);
  expect(seen[0].headers['proxy-authorization']).toBeUndefined();
});

test('each failure of a proxy has its own words, without its credentials', async () => {
  const dead = await closedPort();
  const open = await proxyTo(dead);
  const guarded = await proxyTo(dead, { credentials: 'me:other' });
  const rude = await serveRaw((socket) => socket.end());
  const misnamed = await proxyTo((await serve(undefined, { tls: await ca.server() })).port);
  for (const [proxy, url, words] of [
    [`http://127.0.0.1:${dead}`, 'https://api.test', /^the proxy .* refused the connection/],
    [rude.url, 'https://api.test', /^the proxy .* dropped the connection/],
    [guarded.url, 'https://api.test', /wants valid credentials/],
    [guarded.url, 'http://api.test', /wants valid credentials/],
    [open.url, 'https://other.test', /refused to connect to other.test:443 \(status 403\)/],
    [open.url, 'https://api.test', /could not reach api.test:443 \(status 502\)/],
    [misnamed.url, 'https://api.test', /^the TLS certificate of api.test:443 is for another name/],
  ] as const) {
    const fault = await faultOf(through(proxy, `me:${SECRET}@`).send(url));
    expect(fault.message).toMatch(words);
    expect(fault.message + fault.hint).not.toContain(SECRET);
  }
});

test('an abort ends a tunnel that hangs', async () => {
  const controller = new AbortController();
  const { url, sockets } = await serveRaw(() => controller.abort('enough'));
  await expect(through(url).send('https://api.test', { signal: controller.signal })).rejects.toBe('enough');
  await expect.poll(() => sockets[0].destroyed, { timeout: 30_000 }).toBe(true);
});
