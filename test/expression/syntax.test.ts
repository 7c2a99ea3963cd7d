import { describe, expect, test } from 'vitest';
import { parseExpression, parseTemplate, renderText } from '../../src/expression';
import { faultOf, marked, scopeOf } from './scope';

describe('templates', () => {
  test.each([
    ['', ''],
    ['plain } {', 'plain } {'],
    ['{{limit}}-{{ zip }}', '5-01234'],
    ['{"a":{{ limit }}}', '{"a":5}'],
    ['{"a":{"b":{{limit}}}}', '{"a":{"b":5}}'],
    ['query {{{ limit }}}', 'query {5}'],
    ['{{ {a: {b: 1}} }}', '{"a":{"b":1}}'],
    ['{{{a: 1}}}', '{"a":1}'],
    ['{{ map([1], {{n: #}}) }}', '[{"n":1}]'],
    ['{{ "}}" }}', '}}'],
    ['{{ "{{" }} name {{ "}}" }}', '{{ name }}'],
    ["{{ 1 // it's one }} it's {{ 2 /* }} */ }}", "1 it's 2"],
    ['{{ limit }} {{ open', '5 {{ open'],
    ['[{{ nothing }}] {{ response.body.price }} {{ response.body.id }}', '[] 1.50 9007199254740993'],
    ['{{ #env: NAME }}{{#gcp-access-token}}', 'env<NAME>gcp-access-token<>'],
    ["{{#file:it's.txt}} '}}", "file<it's.txt> '}}"],
    ['{{#gcp:projects/{{zip}}/secrets/db#field}}', 'gcp<projects/01234/secrets/db#field>'],
    ['{{#any:{{#env:P}}}}', 'any<env<P>>'],
    ['{{ upper("u:{{#gcp:s}}") }}', 'U:GCP<S>'],
  ])('%s', (source, text) => expect(renderText(parseTemplate(source), scopeOf())).toBe(text));

  test('inserted text is not read again', () => {
    expect(renderText(parseTemplate('{{ a }}'), scopeOf({ a: '{{#env:X}}' }))).toBe('{{#env:X}}');
  });

  test.each([
    ['a {{ }} b', '{{ }}'],
    ['a {{ 1 + * 2 }}', '*'],
    ['{{#gcp:p/{{ nope() }}}}', 'nope'],
    ['{{ "a }} b', '"a'],
  ])('a fault in %s points into the whole text', (source, place) => {
    expect(marked(source, faultOf(() => parseTemplate(source)).range)).toBe(place);
  });
});

describe('syntax errors', () => {
  test.each([
    ['', '', 'expected a value'],
    ['a ==', '==', 'ends'],
    ['a = 1', '=', '=='],
    ['a === 1', '===', 'Write =='],
    ['a !== 1', '!==', 'Write !='],
    ['a.includes("b")', 'includes', 'contains'],
    ['contains(a, "b")', 'contains', 'text contains'],
    ['a.upper()', 'upper', 'upper(value)'],
    ['now().year()', 'year', '"Year"'],
    ['toJson(a)', 'toJson', '"toJSON"'],
    ['constructor(a)', 'constructor', 'unknown function'],
    ['faker.emial()', 'emial', '"email"'],
    ['len(a, b)', 'len(a, b)', 'takes 1 argument, not 2'],
    ['a | replace("b")', 'a | replace("b")', 'takes 3 to 4 arguments, not 2'],
    ['# > 1', '#', 'predicate'],
    ['a == #env:B', '#env', '{{#env:'],
    ['map(a, #acc)', '#acc', 'reduce'],
    ['all(a, x => x)', '=>', '#'],
    ['get-user.id', 'get', '$env["get-user"]'],
    ['uuid', 'uuid', '$env["uuid"]'],
    ['a.0', '.0', '[0]'],
    ['a ?? 0 > 1', '>', 'parentheses'],
    ['a < 500ms', '500ms', 'milliseconds'],
    ['a matches "\\d"', '\\d', 'backticks'],
    ['a == “b”', '“', 'straight'],
    ['a /* b', '/*', 'never closed'],
    ['let a = 1; let a = 2; a', 'a', 'already'],
    ['a != "{{ b[\\"c\\"] }}"', '\\', 'backslash'],
  ])('%s', (source, place, words) => {
    const fault = faultOf(() => parseExpression(source));
    expect([fault.kind, marked(source, fault.range)]).toEqual(['expression', place]);
    expect(`${fault.message} ${fault.hint}`).toContain(words);
  });
});

describe('uses', () => {
  test.each([
    ['Login.response["status"] + list[at].id', ['Login.response.status', 'list', 'at'], false],
    ['let a = b; map(c, a + .d)', ['b', 'c'], false],
    [
      '$env["a"].b ?? ("c" in $env) ?? get($env, "d") ?? has("e") ?? ai("f", "", "")',
      ['a.b?', 'c?', 'd?', 'e?', 'f?'],
      false,
    ],
    ['get("a.b[0].c")', ['a.b?', 'a.b[0].c?'], false],
    ['get(a, "b")', ['a'], false],
    ['get(a)', ['a'], true],
    ['$env[a]', ['a'], true],
    ['keys($env)', [], true],
  ])('%s', (source, names, anyName) => {
    const { uses } = parseExpression(source);
    expect(uses.names.map((use) => [use.name, ...use.path].join('.') + (use.optional ? '?' : ''))).toEqual(
      names,
    );
    expect(uses.anyName).toBe(anyName);
  });

  test('what is nested is found, with its place in the whole text', () => {
    const source = 'x {{ faker.word() matches "{{#gcp:{{ project }}/{{#env:S}}}}" }}';
    const { uses } = parseTemplate(source);
    expect(uses.names.map((use) => marked(source, use))).toEqual(['project']);
    expect(uses.references.map((use) => marked(source, use))).toEqual([
      '{{#gcp:{{ project }}/{{#env:S}}}}',
      '{{#env:S}}',
    ]);
    expect(uses.libraries).toEqual(['regex', 'faker']);
  });
});
