import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import {
  check,
  evaluateCondition,
  loadLibraries,
  parseExpression,
  parseTemplate,
  renderText,
} from '../../src/expression';
import { BUILTINS } from '../../src/expression/functions/catalog';
import { Fault } from '../../src/problem/fault';
import { run, scopeOf } from './scope';

beforeAll(() => loadLibraries(['regex']));

const SETTINGS = { seed: 1, numRuns: 3000 };

const PIECES = [
  ...'{{ }} {{ }} { } ( ) [ ] " \' ` \\ # #env: . ?. .. , : ; ? ?? | + - * / /* */ // = == < ! 0 1.5 0x_ e b é 😀'.split(
    ' ',
  ),
  ...[
    'let',
    'if',
    'else',
    'in',
    'not',
    'and',
    'nil',
    'limit',
    'response',
    '$env',
    'map(',
    'len(',
    ' ',
    ' ',
    '\n',
  ],
];
const soup = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 14 }),
  fc.string({ unit: 'binary' }),
);

const ATOMS =
  '0 -1 2.5 1e300 9007199254740993 "" "a" "2024-01-01" b"a" nil true false [] [1,"a"] {a:1} (1..3) limit response now() duration("1s")';
const { formula } = fc.letrec<{ formula: string }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS.split(' ')),
    fc
      .tuple(
        tie('formula'),
        fc.constantFrom(...'+ - * / % ^ .. == != < in and or ?? contains matches'.split(' ')),
        tie('formula'),
      )
      .map((parts) => `(${parts.join(' ')})`),
    fc.tuple(tie('formula'), tie('formula')).map(([target, key]) => `(${target})[${key}]`),
    fc
      .tuple(fc.constantFrom(...BUILTINS), fc.array(tie('formula'), { minLength: 3, maxLength: 3 }))
      .map(([[name, { min }], args]) => `${name}(${args.slice(0, min).join(', ')})`),
  ),
}));

/** The result, or `undefined` after a fault that points into `source`. */
function attempt<T>(source: string, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Fault) || !error.range) throw error;
    const { start, end } = error.range;
    expect(start >= 0 && start <= end && end <= source.length).toBe(true);
    return undefined;
  }
}

test('any text gives a value or a positioned fault', () => {
  fc.assert(
    fc.property(fc.oneof(soup, formula), (source) => void attempt(source, () => run(source))),
    { ...SETTINGS, numRuns: 10_000 },
  );
});

test('the parts of a template cover its text exactly', () => {
  fc.assert(
    fc.property(soup, soup, (before, inside) => {
      const source = `${before}{{${inside}}}${before}`;
      const parts = attempt(source, () => parseTemplate(source))?.parts ?? [source];
      expect(parts).not.toContain('');
      expect(
        parts.map((part) => (typeof part === 'string' ? part : source.slice(part.start, part.end))).join(''),
      ).toBe(source);
    }),
    SETTINGS,
  );
});

test('a value in a hole is never read as code or as a template', () => {
  fc.assert(
    fc.property(soup, (text) => {
      expect(run('"{{ text }}"', { text })).toBe(text);
      expect(renderText(parseTemplate('{"a":{{ text }}}'), scopeOf({ text }))).toBe(`{"a":${text}}`);
    }),
    { ...SETTINGS, numRuns: 500 },
  );
});

test('check and evaluateCondition agree', () => {
  fc.assert(
    fc.property(formula, formula, (left, right) => {
      const source = `${left} == ${right}`;
      fc.pre(!/now|u[ul]id/.test(source));
      const expression = attempt(source, () => parseExpression(source));
      fc.pre(expression !== undefined);
      expect(attempt(source, () => check(expression, scopeOf()).holds)).toBe(
        attempt(source, () => evaluateCondition(expression, scopeOf())),
      );
    }),
    { ...SETTINGS, numRuns: 1000 },
  );
});
