import { expect, test } from 'vitest';
import { createCookieJar } from '../../src/http';

test.each(['localhost', '127.0.0.1', '[::1]', 'api', 'api.example.test'])(
  'keeps cookies for %s',
  async (host) => {
    const jar = createCookieJar();
    const url = new URL(`http://${host}:8080/`);
    expect(jar.headerFor(url)).toBe('');
    await Promise.all([jar.store(url, ['a=1', 'nonsense']), jar.store(url, ['b=2'])]);
    if (host !== '[::1]') await jar.store(url, [`b=2; Domain=${host}`]);
    expect(jar.headerFor(url).split('; ').sort()).toEqual(['a=1', 'b=2']);
    expect(jar.headerFor(new URL('http://other.test/'))).toBe('');
  },
);

test('obeys path, domain, Secure and expiry', async () => {
  const jar = createCookieJar();
  const url = new URL('https://api.example.test/');
  await jar.store(url, ['path=1; Path=/admin', 'wide=1; Domain=example.test', 'safe=1; Secure', 'gone=1']);
  await jar.store(url, ['gone=; Max-Age=0', 'foreign=1; Domain=other.test']);
  expect(jar.headerFor(url)).toBe('wide=1; safe=1');
  expect(jar.headerFor(new URL('http://api.example.test/admin/x'))).toBe('path=1; wide=1');
  expect(jar.headerFor(new URL('https://www.example.test/'))).toBe('wide=1');
  expect(jar.headerFor(new URL('https://other.test/'))).toBe('');
});
