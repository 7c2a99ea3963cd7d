import { expect, it } from 'vitest';
import { select } from '../../src/secrets/selection';

function pick(value: string | Uint8Array, field?: string) {
  const registered: unknown[] = [];
  return { ...select({ value }, field, '#gcp:db', { add: (secret) => registered.push(secret) }), registered };
}

const LOGIN = '{"user":"deployer","password":"hunter2!","port":5432,"pin":"12345"}';

it.each([
  ['{"a":"x\\"y"}', 'a', 'x"y'],
  ['{"a":71234567890123457}', 'a', '71234567890123457'],
  ['{"a": { "b": [1.50, null] }}', 'a', '{"b":[1.50,null]}'],
  ['{"a":{"b":["deep"]}}', 'a.b[0]', 'deep'],
  ['{"a.b":"flat","a":{"b":"deep"}}', 'a.b', 'flat'],
  ['["first"]', '[0]', 'first'],
  ['\uFEFF{"a":false}', 'a', 'false'],
])('takes from %s the field %s', (json, field, value) => expect(pick(json, field).value).toBe(value));

it('registers the selected field and no other', () => {
  expect(pick(LOGIN, 'password').registered).toEqual(['hunter2!']);
});

it('registers a whole JSON secret with its longer strings, and neither keys nor numbers', () => {
  expect(pick(LOGIN).registered).toEqual([LOGIN, 'deployer', 'hunter2!']);
});

it('registers the strings of a field that is a map, or JSON in a string', () => {
  const inside = [LOGIN, 'deployer', 'hunter2!'];
  expect(pick(`{"db":${LOGIN},"other":"readable"}`, 'db').registered).toEqual(inside);
  expect(pick(JSON.stringify({ db: LOGIN }), 'db').registered).toEqual(inside);
});

it.each([
  ['password=hunter2!', 'password', 'the secret is not JSON, so it has no field "password"'],
  [Uint8Array.of(0xff), 'a', 'the secret is not JSON, so it has no field "a"'],
  [LOGIN, 'pasword', 'the secret\'s JSON has no field "pasword"'],
  [LOGIN, 'constructor', 'the secret\'s JSON has no field "constructor"'],
  [LOGIN, '.', 'the secret\'s JSON has no field "."'],
])('quotes none of %s when %s cannot be had', (value, field, message) => {
  expect(() => pick(value, field)).toThrow(
    expect.objectContaining({ message, hint: expect.not.stringMatching(/hunter|deployer/) }),
  );
});

it.each([
  ['long enough', []],
  ['', [/is empty/]],
  ['abc', [/under 4 characters/]],
  ['token\r\n', [/ends in a line break/]],
  ['abc\n', [/ends in a line break/, /under 4 characters/]],
  ['-----BEGIN KEY-----\nabcd\n-----END KEY-----\n', []],
])('warns about %j as it should, and changes nothing', (value, warnings) => {
  expect(pick(value)).toMatchObject({
    value,
    warnings: warnings.map((words) => expect.stringMatching(words)),
  });
});
