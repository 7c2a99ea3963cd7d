import { expect, test } from 'vitest';
import { Clipped } from '../../src/redaction/clipped';
import { Matcher } from '../../src/redaction/matcher';
import { Redactor } from '../../src/redaction/redactor';
import { ENCODINGS } from './echo';
import { leaksIn } from './oracle';
import { createRandom, randomSecret, SEED, SHAPES } from './random';

function knowing(...secrets) {
  const redactor = new Redactor();
  for (const secret of secrets) redactor.add(secret, 'a secret');
  return redactor;
}

function naiveSearch(text, patterns) {
  const found = [];
  for (const pattern of new Set(patterns)) {
    for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1))
      found.push({ start: at, end: at + pattern.length, tag: pattern });
  }
  return found;
}

test(`the matcher finds what a naive search finds, as patterns are added (seed ${SEED})`, () => {
  const random = createRandom();
  const spelled = (matches) =>
    matches
      .map(({ start, end, tag }) => `${start} ${end} ${tag}`)
      .sort()
      .join();
  for (let round = 0; round < 150; round++) {
    const alphabet = random.pick([['a', 'b'], [...'abc\0'], ['a', '\uffff', '🔑']]);
    const matcher = new Matcher();
    const patterns = [];
    let text = random.text(round % 50 ? 60 : 5000, alphabet);
    for (let batch = 0; batch < 3; batch++) {
      for (let count = random.below(40); count > 0; count--) {
        const pattern =
          (random.below(2) ? (patterns.at(-1) ?? '') : '') + random.text(1 + random.below(14), alphabet);
        patterns.push(pattern);
        matcher.add(pattern, pattern);
        if (random.below(4) === 0) text = random.below(2) ? text + pattern : pattern + text;
      }
      const found = [];
      matcher.find(text, found);
      expect(spelled(found)).toBe(spelled(naiveSearch(text, patterns)));
    }
  }
});

test(`just what a naive search finds is masked, and a cut shows no more than the whole (seed ${SEED})`, () => {
  const random = createRandom();
  // Neither hex nor base64 has these, and they have no other case.
  const alphabet = [...'!$^'];
  for (let round = 0; round < 500; round++) {
    const secrets = Array.from({ length: 1 + random.below(4) }, () =>
      random.text(2 + random.below(9), alphabet),
    );
    const text = [random.text(30, alphabet), random.pick(secrets), random.text(30, alphabet)].join('');
    const hidden = [...text];
    for (const { start, end } of naiveSearch(text, secrets)) hidden.fill('#', start, end);
    const expected = (until) => hidden.slice(0, until).join('').replace(/#+/g, '***');
    const redactor = knowing(...secrets);
    const until = random.below(text.length);
    expect(redactor.text(text)).toBe(expected(text.length));
    expect(redactor.text(text, until)).toBe(expected(until));
  }
});

test(`a secret is hidden in every encoding, with any escaping on top, and what is around it stays (seed ${SEED})`, () => {
  const random = createRandom();
  const outer = ['plain', 'json', 'jsonAscii', 'url', 'form', 'html', 'htmlNumbered'];
  for (const shape of [...SHAPES, ...SHAPES, ...SHAPES]) {
    const secret = randomSecret(random, shape);
    const redactor = knowing(secret, secret.slice(0, 9));
    for (const [name, encode] of Object.entries(ENCODINGS)) {
      for (const escape of outer) {
        const text = redactor.text(`before, ${ENCODINGS[escape](encode(secret))}, after`);
        const message = `${JSON.stringify(secret)} as ${name} in ${escape}: ${text}`;
        expect(leaksIn({ text }, [secret]), message).toEqual([]);
        expect(text, message).toMatch(/^before, .*\*\*\*.*, after$/s);
      }
    }
  }
});

test('the line break after a long secret stays', () => {
  const secret = createRandom().text(70);
  expect(knowing(secret).text(`${secret}\nnext`)).toBe('***\nnext');
});

test('a secret is hidden wherever the cut of a long text falls', () => {
  const secret = randomSecret(createRandom(), 'non-ASCII');
  const redactor = knowing(secret);
  const text = `start ${encodeURIComponent(secret)} end`;
  for (let shown = 7; shown < text.length - 4; shown++) {
    expect(redactor.value(new Clipped(text, shown, 9 * redactor.longest))).toMatch(/^start \*\*\*… /);
  }
});

test('data is redacted by value: keys and numbers too, and bytes are never shown', () => {
  const data = { hunter22: [123456, 1234, 'a hunter22', null, false], bytes: Buffer.from('x') };
  expect(knowing('hunter22', '123456').value(data)).toEqual({
    '***': ['***', 1234, 'a ***', null, false],
    bytes: '[1 bytes]',
  });
});

test('a binary secret is hidden as base64 and hex', () => {
  const bytes = Buffer.from([0xff, 0xfe, 0, 1, 0x80, 0xc3, 0x28, 9, 0xfb]);
  const redactor = knowing(bytes);
  for (const encoding of ['base64', 'base64url', 'hex'])
    expect(redactor.text(bytes.toString(encoding))).toBe('***');
  expect(redactor.holds(Buffer.concat([Buffer.from('a'), bytes]))).toBe(true);
});

test('a branch knows what its parent learns, and keeps its own to itself', () => {
  const parent = new Redactor();
  const branch = parent.branch();
  parent.add('of-the-run', 'a');
  branch.add('of-one-user', 'b');
  expect(branch.text('of-the-run of-one-user')).toBe('*** ***');
  expect(parent.text('of-the-run of-one-user')).toBe('*** of-one-user');
});
