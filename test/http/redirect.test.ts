import { expect, test } from 'vitest';
import { createCookieJar, type Header, type Hop } from '../../src/http';
import { client, faultOf, SECRET, serve } from './loopback';

const credentials: Header[] = [
  ['authorization', 'Bearer a'],
  ['Proxy-Authorization', 'Basic b'],
  ['Cookie', 'own=1'],
  ['Host', 'shop.test'],
  ['X-Key', `key ${SECRET}`],
  ['X-Plain', 'kept'],
];

function redirecting(status: number, location: string, headers = {}) {
  return serve((response, { url }) =>
    url === '/' ? response.writeHead(status, { location, ...headers }).end('moved') : response.end('there'),
  );
}

test.each([
  [301, 'POST', 'GET', ''],
  [302, 'PUT', 'GET', ''],
  [303, 'POST', 'GET', ''],
  [303, 'HEAD', 'HEAD', ''],
  [307, 'POST', 'POST', SECRET],
  [308, 'PUT', 'PUT', SECRET],
])('%i turns %s into %s', async (status, method, next, body) => {
  const { url, seen } = await redirecting(status, '/next');
  const response = await client().send(url, {
    method,
    body: Buffer.from(SECRET),
    headers: [['Content-Type', 'a/b']],
  });
  expect(response.url.href).toBe(`${url}/next`);
  expect(seen[1]).toMatchObject({ method: next, body: Buffer.from(body) });
  expect(seen[1].headers['content-type']).toBe(body ? 'a/b' : undefined);
});

test('the same origin keeps credentials and gets the new cookie', async () => {
  const { url, seen } = await redirecting(302, '/next', { 'set-cookie': 'session=s' });
  const response = await client().send(url, { headers: credentials, jar: createCookieJar() });
  expect(response.cookies).toEqual({ session: 's' });
  expect(seen[1].headers).toMatchObject({
    authorization: 'Bearer a',
    cookie: 'own=1; session=s',
    host: 'shop.test',
  });
});

test('another host gets no credentials, and neither does the way back', async () => {
  const other = await serve((response) => response.writeHead(302, { location: `${home.url}/back` }).end());
  const home = await redirecting(302, `http://localhost:${other.port}/`, { 'set-cookie': 'session=s' });
  await client().send(home.url, { headers: credentials, jar: createCookieJar() });
  expect(Object.keys(other.seen[0].headers).sort()).toEqual([
    'accept-encoding',
    'connection',
    'host',
    'user-agent',
    'x-plain',
  ]);
  expect(other.seen[0].headers.host).toBe(`localhost:${other.port}`);
  expect(home.seen[1].headers.authorization).toBeUndefined();
  expect(home.seen[1].headers.cookie).toBe('session=s');
});

test('another port is another origin, also for credentials in the URL', async () => {
  const other = await serve();
  const home = await redirecting(302, other.url);
  await client().send(`http://user:pass@${home.authority}`);
  expect(other.seen[0].headers.authorization).toBeUndefined();
});

test.each([
  [307, 'identity'],
  [308, 'gzip'],
])('%i does not take a secret body (%s) to another origin', async (status, coding) => {
  const other = await serve();
  const { url } = await redirecting(status, other.url);
  const post = (text: string) =>
    client().send(url, { method: 'POST', body: Buffer.from(text), headers: [['Content-Encoding', coding]] });
  expect((await faultOf(post(SECRET.repeat(9)), 'request')).message).toContain(other.url);
  expect(other.sockets).toHaveLength(0);
  expect((await post('harmless')).body).toBe('ok');
});

test('the observer sees each hop, and can forbid one before it connects', async () => {
  const other = await serve();
  const { url, port } = await redirecting(302, other.url);
  const events: unknown[] = [];
  const observer = {
    sending(hop: Hop) {
      events.push(hop.url.origin);
      if (hop.url.port !== String(port)) throw new Error('forbidden');
    },
    received: (_: Hop, status: number) => events.push(status),
  };
  await expect(client().send(url, { observer })).rejects.toThrow('forbidden');
  expect(events).toEqual([url, 302, other.url]);
  expect(other.sockets).toHaveLength(0);
});

test('the tenth redirect is an error', async () => {
  const { url } = await serve((response, request) => {
    const left = Number(request.url.slice(1));
    response.writeHead(left ? 302 : 200, { location: `/${left - 1}` }).end();
  });
  expect((await client().send(`${url}/9`)).status).toBe(200);
  expect((await faultOf(client().send(`${url}/10`), 'limit')).message).toContain('too many redirects');
});

test.each(['app://Callback', 'http://['])('a redirect to %s is refused', async (location) => {
  const { url } = await redirecting(302, location);
  expect((await faultOf(client().send(url), 'request')).message).toContain(`"${location}"`);
  expect(await client().send(url, { followRedirects: false })).toMatchObject({ status: 302, body: 'moved' });
});

test('a redirect without a location is the response', async () => {
  const { url } = await serve((response) => response.writeHead(302).end());
  expect((await client().send(url)).status).toBe(302);
});

test('a secret that ends in a space stays behind too', async () => {
  const other = await serve();
  const { url } = await redirecting(302, other.url);
  await client().send(url, {
    holdsSecret: (content) => content === 'padded ',
    headers: [['X-Key', 'padded ']],
  });
  expect(other.seen[0].headers['x-key']).toBeUndefined();
});
