import { beforeAll, describe, expect, test } from 'vitest';
import { evaluate, evaluateCondition, loadLibraries, parseExpression } from '../../src/expression';
import { Fault } from '../../src/problem/fault';
import { Float, type Value } from '../../src/value/value';
import { faultOf, marked, run, scopeOf } from './scope';

beforeAll(() => loadLibraries(['regex']));

const table = (title: string, rows: [string, Value][]): void =>
  describe(title, () => test.each(rows)('%s', (source, value) => expect(run(source)).toStrictEqual(value)));

table('literals', [
  ['[0x1F, 0o17, 0b11, 1_000, 007]', [31, 15, 3, 1000, 7]],
  ['[.25, 2.0, 1e3, 3.]', [0.25, new Float(2), new Float(1000), new Float(3)]],
  ['-9007199254740993', -9007199254740993n],
  ['[nil, null, true]', [null, null, true]],
  [String.raw`"a\n\"\x41\101\u00e9\u{1F600}" + 'b\''`, 'a\n"AAé😀b\''],
  ['`a\\d\n``b`', 'a\\d\n`b'],
  [String.raw`b"é\xff"`, Uint8Array.of(0xc3, 0xa9, 0xff)],
  ['{a: 1, "b c": 2, 3: 4, ("x" + "y"): [5,],}', { a: 1, 'b c': 2, 3: 4, xy: [5] }],
  ['7 /* seven */ - 2 // five', 5],
]);

table('arithmetic', [
  ['2 + 3 * 4 - 1', 13],
  ['[9 / 2, 8 / 2, -7 % 3, 0 * -1]', [4.5, new Float(4), -1, 0]],
  ['[2 ** 3 ** 2, -3 ^ 2]', [new Float(512), new Float(-9)]],
  ['0.5 + 1.5', new Float(2)],
  ['response.body.id + 2', 9007199254740995n],
  ['response.body.id - 9007199254740990', 3],
  ['9007199254740991 + 2', 9007199254740993n],
  ['[2..4, 4..2, -1..1 + 1]', [[2, 3, 4], [], [-1, 0, 1, 2]]],
]);

table('comparison', [
  ['response.body.id == 9007199254740993', true],
  ['response.body.id == 9007199254740992', false],
  ['response.body.id > 9007199254740992.0', true],
  ['response.body.price == 1.5', true],
  ['response.status == "404"', false],
  ['{a: [1, {b: 2}]} == {a: [1.0, {b: 2}]}', true],
  ['[{a: nil} == {b: nil}, [] == {}, [1] == [1, 2], 0 == nil]', [false, false, false, false]],
  ['let n = 0 / 0; [n == n, n < 1, n >= 1, n != n]', [false, false, false, true]],
  ['[400 <= response.status < 500, 1 < 5 < 3, 1 < 2 <= 2 == true]', [true, false, true]],
  ['["a" in response.body.tags, "note" in response.body, 1 in nothing]', [true, true, false]],
  ['[7 in 1..1e12, 1.5 in 1..2, response.status not in 200..299]', [true, false, true]],
  ['"abc" contains "b" and "abc" startsWith "a" and "abc" not endsWith "b"', true],
  ['["Ab1" matches `(?i)^ab\\d$`, "x" not matches "y", nothing matches "a"]', [true, true, false]],
  ['true or 1 % 0 == 0', true],
  ['[b"hi" == [104, 105], [104.0] == b"h", b"h" == [105], len(uniq([b"h", [104]]))]', [true, true, false, 1]],
  ['{"content-type": "text/plain"} == response.headers', false],
  ['[round(response.body.id) == response.body.id, floor(response.body.id) % 2]', [true, 1]],
  ['[3 in ["a", 3], limit in [5, response.status], len(zip) == response.body.name]', [true, false, false]],
  ['not true or !false && false', false],
]);

table('access', [
  ['response.body.items[-1].total', -1],
  ['response.headers["content-type"]', 'text/plain'],
  ['response.body.absent', null],
  ['[nothing?.a.b[0], nothing?.[0], nothing?.Year()]', [null, null, null]],
  ['response.body.note ?? nothing ?? 3', 3],
  ['false ?? 1', false],
  ['let xs = 1..5; [xs[1:3], xs[:-3], xs[4:], xs[9:], xs[3:1]]', [[2, 3], [1, 2], [5], [], []]],
  ['["a😀cd"[1:3], "a😀c"[-2], b"ab"[0]]', ['😀c', '😀', 97]],
  ['{in: 1}.in', 1],
  ['[groupBy([], #)[7], 7 in fromPairs([["a", 1]]), get({7: "x"}, 7)]', [null, false, 'x']],
  ['[$env["get-user"].id, $env.uuid, $env?.absent]', [7, 'hidden', null]],
  ['["zip" in $env, "absent" not in $env, "zip" in keys($env)]', [true, true, true]],
  ['[count, count([true])]', ['a variable', 1]],
  [
    '[response.constructor, response.__proto__, $env.process, get("response.toString")]',
    [null, null, null, null],
  ],
  ['keys({__proto__: {a: 1}})', ['__proto__']],
]);

table('control', [
  ['1 > 2 ? "a" : 2 > 1 ? "b" : "c"', 'b'],
  ['[false ?: 2, true ?: 2]', [2, true]],
  ['if false { 1 } else if true { 2; 3 } else { 4 }', 3],
  ['if true {{a: 1}} else {{}}', { a: 1 }],
  ['let a = (let b = 2; b * b); let limit = a + 1; limit == 5', true],
  ['"a,b" | upper() | split(",") | len() == ::len([0, 0])', true],
  [
    'map(1..2, let outer = #; map(1..2, outer * 10 + #))',
    [
      [11, 12],
      [21, 22],
    ],
  ],
  ['map(1..2, sum(1..3, #) + #)', [7, 8]],
  ['map(["x"], {{name: #, at: #index}})', [{ name: 'x', at: 0 }]],
  ['response.body.items | filter({.total > 0}) | map({n: .total})', [{ n: 3 }]],
]);

table('holes in an expression', [
  ['{{ limit }} + 1', 6],
  ['{{ flag }} and true', true],
  ['{{ zip }} == "01234" and {{ limit }} == "5" and {{ limit }} == 5', true],
  ['{{ limit }} in ["4", "5"] and {{ limit }} in [4, 5]', true],
  ['{{ response.body.tags }}[1]', 'b'],
  ['"<{{ user }}>"', '<Ada "the first">'],
  ['{{ user }}', 'Ada "the first"'],
  ['"{{ response.headers["Content-Type"] }};{{ limit }}"', 'text/plain;5'],
  ['"{{#gcp:p/{{ zip }}#key}}" + {{ #env:A }}', 'gcp<p/01234#key>env<A>'],
  ['"{{" + "x" + "}}"', '{{x}}'],
  ['"{{ unclosed"', '{{ unclosed'],
  ['filter(4..6, {{{ limit }} < #})', [6]],
]);

describe('faults', () => {
  test.each([
    ['false and respons.status', 'missing', 'respons', 'Did you mean "response"?'],
    ['"{{ limt }}"', 'missing', 'limt', 'Did you mean "limit"?'],
    ['response.headers.Content-Type', 'missing', 'Type', '["Content-Type"]'],
    ['response.body.usr.name == 1', 'missing', 'response.body.usr.name', '?.'],
    ['response.body?.note.a', 'missing', 'response.body?.note.a', 'response.body?.note is nil'],
    ['1 + response.body.tags[2]', 'missing', 'response.body.tags[2]', 'has length 2'],
    ['response.body.tags.length', 'expression', 'response.body.tags.length', 'len('],
    ['limit == 5', 'expression', 'limit == 5', 'int(limit)'],
    ['-5 != limit', 'expression', '-5 != limit', 'int(limit)'],
    ['limit > 4.5', 'expression', 'limit > 4.5', 'float(limit)'],
    ['limit not in [5, 6]', 'expression', 'limit not in [5, 6]', 'int(limit)'],
    ['limit not in 1..9', 'expression', 'limit not in 1..9', 'int(limit)'],
    ['flag != true', 'expression', 'flag != true', 'flag == "true"'],
    ['len(zip) != limit', 'expression', 'len(zip) != limit', 'int(limit)'],
    ['limit != 2 + 3', 'expression', 'limit != 2 + 3', 'int(limit)'],
    ['limit != {{ limit }}', 'expression', 'limit != {{ limit }}', 'int(limit)'],
    ['int(limit) not in ["5"]', 'expression', 'int(limit) not in ["5"]', 'quotes'],
    ['now() != "2020-02-02"', 'expression', 'now() != "2020-02-02"', 'date()'],
    ['now().Month() != "May"', 'expression', 'now().Month() != "May"', 'string()'],
    ['response.body[0]?.error == nil', 'expression', 'response.body[0]', 'not a list'],
    ['7 not in response.body', 'expression', '7 not in response.body', 'string(number)'],
    ['response.status == 404 or 410', 'expression', '410', 'in [1, 2]'],
    ['true || "b"', 'expression', '"b"', '??'],
    ['1 != true', 'expression', '1 != true', 'an integer with a boolean'],
    ['response.body.absent < 1', 'expression', 'response.body.absent < 1', 'nil with an integer'],
    ['not response.body.absent', 'expression', 'response.body.absent', '?? false'],
    ['all([1], #)', 'expression', '#', 'an integer'],
    ['("a" + 1) * 2', 'expression', '"a" + 1', 'a string and an integer'],
    ['1 % 0', 'expression', '1 % 0', 'zero'],
    ['"a" in "abc"', 'expression', '"a" in "abc"', 'contains'],
    ['"a" matches "(?=a)"', 'expression', '"a" matches "(?=a)"', 'RE2'],
  ])('%s', (source, kind, place, words) => {
    const fault = faultOf(() => run(source));
    expect([fault.kind, marked(source, fault.range)]).toEqual([kind, place]);
    expect(`${fault.message} ${fault.hint}`).toContain(words);
  });

  test("the scope's own fault gets a range, on a copy", () => {
    const shared = new Fault('secret', 'denied', { hint: 'Ask.' });
    const resolve = (): never => {
      throw shared;
    };
    const fault = faultOf(() => evaluate(parseExpression('1 + {{#gcp:a}}'), { ...scopeOf(), resolve }));
    expect(fault).toMatchObject({
      kind: 'secret',
      message: 'denied',
      hint: 'Ask.',
      range: { start: 4, end: 14 },
    });
    expect(shared.range).toBeUndefined();
  });
});

test('a condition takes nil for false, and nothing else but a boolean', () => {
  expect(evaluateCondition(parseExpression('nothing'), scopeOf())).toBe(false);
  expect(faultOf(() => evaluateCondition(parseExpression('flag'), scopeOf())).message).toContain('a string');
});
