import { beforeAll, describe, expect, test } from 'vitest';
import { evaluate, loadLibraries, parseExpression } from '../../src/expression';
import { FAKERS } from '../../src/expression/functions/faker';
import { Float, type Value } from '../../src/value/value';
import { faultOf, run, scopeOf } from './scope';

beforeAll(() => loadLibraries(['faker', 'regex']));

const TOKEN = `e30.${Buffer.from('{"sub":"ada","n":9007199254740993}').toString('base64url')}.c2ln`;
const floats = (...values: number[]): Float[] => values.map((value) => new Float(value));

test.each<[string, Value]>([
  ['[trim(" a\\n"), trim("-+a-b😀", "+-😀"), trim("--", "-")]', ['a', 'a-b', '']],
  ['[trimPrefix("aab", "a"), trimSuffix("abb", "b"), trimSuffix("ab", "")]', ['ab', 'ab', 'ab']],
  ['upper("é") + lower("É")', 'Éé'],
  ['[split("a,b,", ","), split("a,b,c", ",", 2), split("a", ",", 0)]', [['a', 'b', ''], ['a', 'b,c'], []]],
  ['[split("a😀", ""), split("", ""), split("", ",")]', [['a', '😀'], [], ['']]],
  ['splitAfter("a;b;c", ";", 2)', ['a;', 'b;c']],
  ['[replace("aaa", "a", "$&"), replace("aaa", "a", "b", 2)]', ['$&$&$&', 'bba']],
  ['[replace("ab", "", "-"), replace("ab", "", "-", 2), replace("", "", "-")]', ['-a-b-', '-a-b', '-']],
  ['repeat("ab", 2) + join(["c", "d"]) + join(["e", "f"], "-")', 'ababcde-f'],
  ['[indexOf("😀aa", "a"), lastIndexOf("😀aa", "a"), indexOf("a", "b")]', [1, 2, -1]],
  ['[hasPrefix("ab", "a"), hasSuffix("ab", "a")]', [true, false]],
  ['[len("é😀"), len([1]), len({}), len(b"é")]', [2, 1, 0, 2]],

  ['[all([], false), any([], true), none(1..3, # > 3), one(1..3, # > 1)]', [true, false, true, false]],
  ['[count(1..5, # > 2), count([true, false]), sum(1..4), sum(response.body.items, .total)]', [3, 1, 10, 2]],
  ['[find(3..6, # > 4), findLast(3..6, # < 5), find([], true)]', [5, 4, null]],
  ['[findIndex(3..6, # > 4), findLastIndex(3..6, # < 5), findIndex([1], false)]', [2, 1, null]],
  ['[reduce(2..4, #acc * #), reduce(5..6, #acc + #index, 10), reduce([], #, nil)]', [24, 11, null]],
  ['let g = groupBy(response.body.items, .size); [len(g[1]), keys(g), 2 in g]', [2, [1, 2], true]],
  ['sortBy(response.body.items, .size, "desc") | map(.total)', [0, 3, -1]],
  [
    '[sort([10, 9, 1.5]), sort(["b", "a", "c"], "desc")]',
    [
      [1.5, 9, 10],
      ['c', 'b', 'a'],
    ],
  ],
  ['[first(3..4), last(3..4), first([]), last(nothing), take(1..3, 2)]', [3, 4, null, null, [1, 2]]],
  ['concat(reverse(1..2), [[3]], flatten([[4, [5]]]))', [2, 1, [3], 4, 5]],
  ['uniq([1, 1.0, "1", {a: 1, b: 2}, {b: 2, a: 1}, nil, nil])', [1, '1', { a: 1, b: 2 }, null]],
  ['[keys({a: 1}), values({a: 1}), toPairs({a: 1})]', [['a'], [1], [['a', 1]]]],
  ['merge(fromPairs([["a", 1], ["b", 1]]), {b: 2})', { a: 1, b: 2 }],

  ['[abs(-3), abs(-0.5), abs(-9007199254740993)]', [3, 0.5, 9007199254740993n]],
  ['[ceil(1.2), floor(-1.2), round(-2.5), round(2), log2(32)]', floats(2, -2, -3, 2, 5)],
  ['[max(1, [7, [2]], 3), min([4, 0.5]), max([])]', [7, 0.5, null]],
  ['[mean(1, [2, 6]), median([9, 1, 10]), median(1, 3), mean([]), median([])]', floats(3, 9, 2, 0, 0)],
  ['[bitand(6, 3), bitor(6, 3), bitxor(6, 3), bitnand(6, 3), bitnot(0)]', [2, 7, 5, 4, -1]],
  ['[bitshl(1, 63), bitshl(1, 99), bitshr(-8, 1), bitushr(-1, 60)]', [-(2n ** 63n), 0, -4, 15]],

  [
    'map([nil, true, 1, 1.0, "", [], {}, now()], type(#)) | join(" ")',
    'nil bool int float string array map time.Time',
  ],
  [
    '[int(-2.9), int(zip), int("9007199254740993"), float("1e-1"), float(2)]',
    [-2, 1234, 9007199254740993n, 0.1, new Float(2)],
  ],
  ['[string(nil), string(2.0), string(response.body.price), string(b"a")]', ['<nil>', '2', '1.50', 'a']],
  ['string({b: [1, "two"], a: nil})', 'map[a:<nil> b:[1 two]]'],
  ['toJSON({b: [1, {}], a: "<\\"\\n"})', '{\n  "a": "\\u003c\\"\\n",\n  "b": [\n    1,\n    {}\n  ]\n}'],
  ['fromJSON(toJSON(response.body)) == response.body', true],
  ['[toBase64("é"), fromBase64("w6k="), fromBase64("/w==") == b"\\xff"]', ['w6k=', 'é', true]],
  ['urlEncode("a b+é/~*")', 'a%20b%2B%C3%A9%2F~%2A'],
  ['sha256("abc")', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
  [
    'hmac("SHA-256", "Jefe", "what do ya want for nothing?")',
    '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843',
  ],
  [`jwt("${TOKEN}")`, { sub: 'ada', n: 9007199254740993n }],

  [
    '[get("response.body.tags[1]"), get("a.b"), get("get-user.id"), get("absent.x")]',
    ['b', 'dotted', 7, null],
  ],
  ['[get([1, 2], -1), get([1], 5), get({a: 1}, "a"), get(nothing, "a")]', [2, null, 1, null]],
  ['[has("response.body.note"), has("nothing"), has("response.body.tags[2]")]', [true, true, false]],
  ['ai("zip", "Where", "string")', '01234'],
  ['faker.randomInt(4, 4) + faker.randomInt(0)', 4],
])('%s', (source, value) => expect(run(source)).toStrictEqual(value));

test.each([
  ['uuid()', /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
  ['uuid("v7")', /^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
  ['ulid()', /^0[0-9A-HJKMNP-TV-Z]{25}$/],
  ['faker.email()', /^\S+@\S+$/],
])('%s is new each time', (source, shape) => {
  expect(run(source)).toMatch(shape);
  expect(run(source)).not.toBe(run(source));
});

test.each([...FAKERS.keys()].filter((name) => name !== 'randomInt'))('faker.%s()', (name) => {
  expect(run(`type(faker.${name}())`)).toBe(name === 'unixTime' ? 'int' : 'string');
});

test.each([
  'len(nothing)',
  'all(nothing, true)',
  'upper(1)',
  'join([1])',
  'repeat("a", -1)',
  'take([1], -1)',
  'max(1, "2")',
  'sort([1, "a"])',
  'sort([], "up")',
  'reduce([], #)',
  'fromPairs([[[1], 2]])',
  'merge({}, 1)',
  'get(1, 2)',
  'int("1.5")',
  'int("")',
  'int(1 / 0)',
  'float("")',
  'float("0x10")',
  'toJSON(1 / 0)',
  'fromJSON("1e999")',
  'fromBase64("a")',
  'bitshl(1, -1)',
  'uuid("v1")',
  'hmac("crc", "", "")',
  'jwt("a.b.c")',
  'faker.randomInt(2, 1)',
])('%s is an error', (source) => {
  expect(faultOf(() => run(source))).toMatchObject({
    kind: 'expression',
    range: { start: 0, end: source.length },
  });
});

describe('secrets', () => {
  const derivations = (source: string, s: string): [readonly Value[], Value][] => {
    const scope = scopeOf({ s });
    evaluate(parseExpression(source), scope);
    return scope.derivations;
  };

  test.each([
    'upper(s)',
    'lower(s)',
    'trim(s, "1")',
    'trimPrefix(s, "1")',
    'trimSuffix(s, "8")',
    'split(s, "3")',
    'splitAfter(s, "3")',
    'replace(s, "3", "")',
    'repeat(s, 2)',
    's[1:]',
    's[0]',
    'toBase64(s)',
    'fromBase64(s)',
    'fromJSON(s)',
    'sha256(s)',
    'hmac("sha1", s, "")',
    'urlEncode(s)',
    'int(s)',
    'float(s)',
    '{{ s }}',
  ])('the scope is told of %s', (source) => {
    const s = '12345678';
    expect(derivations(source, s)).toEqual([[expect.arrayContaining([s]), run(source, { s })]]);
  });

  test('the scope is told of claims, and of text that JSON escapes', () => {
    expect(derivations('jwt(s)', TOKEN)).toHaveLength(1);
    expect(derivations('toJSON([s])', 'a<b')).toEqual([[['a<b'], 'a\\u003cb']]);
  });

  test.each([
    's + s',
    'join([s])',
    'toJSON({a: s})',
    'string([s])',
    'map([s], #)',
    'len(s)',
    'indexOf(s, "a")',
  ])('the scope is not told of %s', (source) => expect(derivations(source, 'plain')).toEqual([]));

  test.each([
    'int(s)',
    'float(s)',
    'date(s)',
    'duration(s)',
    'timezone(s)',
    'fromJSON(s)',
    'fromBase64(s)',
    'jwt(s)',
    'hmac(s, "", "")',
    '"a" matches s',
    '[1][s]',
    'nil[s]',
    'uuid(s)',
    'ai(s, "", "")',
    'sort([], s)',
  ])('the error of %s quotes all of a value or none', (source) => {
    for (const s of ['Zq"x(Zq', `(${'Zq'.repeat(100)}`]) {
      const { message, hint } = faultOf(() => run(source, { s }));
      expect(`${message} ${hint}`.replaceAll(s, '')).not.toMatch(/zq/i);
    }
  });
});
