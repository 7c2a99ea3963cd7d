import { expect, test } from 'vitest';
import { check, parseExpression, type Verdict } from '../../src/expression';
import { toJson } from '../../src/value/json';
import { faultOf, scopeOf } from './scope';

const data = { status: 404, name: 'Ada', none: null, tags: [], items: [{ n: 3 }, { n: 0 }, { n: -1 }] };
const verdict = (source: string): Verdict => check(parseExpression(source), scopeOf(data));

test.each([
  ['status == 200', ['status = 404']],
  ['name == "{{ status }}"', ['name = "Ada"', '"{{ status }}" = "404"']],
  ['status == 404 and name == "Bo" and none == 1', ['name = "Ada"']],
  ['status == 200 or name == "Bo"', ['status = 404', 'name = "Ada"']],
  ['not (status == 404 and name == "Ada")', ['status = 404', 'name = "Ada"']],
  ['not (status == 200 or name == "Ada")', ['name = "Ada"']],
  ['len(tags) > 0', ['len(tags) = 0', 'tags = []']],
  ['status in [200, 201]', ['status = 404']],
  ['status in 200..299', ['status = 404']],
  ['200 <= status < len(name)', ['status = 404', 'len(name) = 3', 'name = "Ada"']],
  ['all(items, .n > 0)', ['items[1] = {"n":0}', '.n = 0']],
  ['items | none(#.n < 0)', ['items[2] = {"n":-1}', '#.n = -1']],
  ['not any(1..3, # == 2)', ['1..3[1] = 2']],
  ['any(tags, # == "a")', ['tags = []']],
  ['hasPrefix(name, "B")', ['name = "Ada"']],
  ['has("absent")', ['has("absent") = false']],
  ['let s = status; s > 400 ? name == "Bo" : true', ['s = 404', 'name = "Ada"']],
  ['none', ['none = null']],
  ['false', []],
])('%s', (source, operands) => {
  const result = verdict(source);
  expect(result.holds).toBe(false);
  expect(result.operands.map(({ source, value }) => `${source} = ${toJson(value)}`)).toEqual(operands);
});

test('one failing comparison says what was expected', () => {
  expect(verdict('true and status == 200').comparison).toEqual({
    operator: '==',
    expected: 200,
    actual: 404,
  });
  expect(verdict('status not in [404]').comparison).toEqual({
    operator: 'not in',
    expected: [404],
    actual: 404,
  });
  expect(verdict('status == 200 or status == 201').comparison).toBeUndefined();
  expect(verdict('not (status == 404)').comparison).toBeUndefined();
});

test('the values shown are those that were compared', () => {
  let reads = 0;
  const result = check(parseExpression('5 < status < 9'), { ...scopeOf(data), lookup: () => (reads += 10) });
  expect([reads, result.operands]).toEqual([10, [{ source: 'status', value: 10 }]]);
});

test('a false part before a semicolon does not pass unseen', () => {
  expect(faultOf(() => verdict('status == 200; name == "Ada"')).range).toEqual({ start: 0, end: 13 });
  expect(verdict('status == 404; name == "Ada"').holds).toBe(true);
  expect(verdict('status == 404; name == "Bo"').holds).toBe(false);
});

test('only true holds', () => {
  expect(verdict('status == 404')).toEqual({ holds: true, operands: [] });
  expect(faultOf(() => verdict('status')).kind).toBe('expression');
});
