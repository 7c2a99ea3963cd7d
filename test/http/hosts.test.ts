import { expect, test } from 'vitest';
import { isLoopback, parseAllowedHosts } from '../../src/http';

test.each([
  ['API.example.test', 'https://api.example.test:8443', true],
  ['api.example.test', 'https://api.example.test.', true],
  ['api.example.test', 'https://x.api.example.test', false],
  ['api.example.test', 'https://api.example.test.evil.test', false],
  ['api.example.test', 'https://api.example.test@evil.test', false],
  ['*.example.test', 'https://a.b.example.test', true],
  ['*.example.test', 'https://example.test', false],
  ['*.example.test', 'https://notexample.test', false],
  ['a.test:443', 'wss://a.test', true],
  ['a.test:80', 'http://a.test', true],
  ['a.test:443', 'http://a.test', false],
  ['bücher.test', 'https://bücher.test', true],
  ['127.0.0.1', 'http://127.0.0.1:9', true],
  ['::1', 'http://[::1]:9', true],
  ['[0:0::1]:8', 'http://[::1]:8', true],
  ['[::1]:8', 'http://[::1]:9', false],
])('%s allows %s: %s', (pattern, url, allowed) => {
  expect(parseAllowedHosts(['other.test', pattern])(new URL(url))).toBe(allowed);
});

test.each([
  '',
  '*',
  'https://a.test',
  'a.test/x',
  'a.*.test',
  '*a.test',
  'a.test:0',
  'a.test:70000',
  'u@a.test',
  '*.[::1]',
  '*.0.1',
  '[:::]',
])('%j is no host pattern', (pattern) => {
  expect(() => parseAllowedHosts([pattern])).toThrow(expect.objectContaining({ kind: 'usage' }));
});

test('loopback', () => {
  const loopback = ['localhost', 'app.localhost', '127.9.9.9', '[::1]', '[::ffff:127.0.0.1]'];
  const others = ['localhost.test', 'notlocalhost', '127.0.0.1.test', '[::2]'];
  expect([...loopback, ...others].filter((host) => isLoopback(new URL(`http://${host}`)))).toEqual(loopback);
});
