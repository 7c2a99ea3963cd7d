import type { Scope } from '../engine/scope';
import type { Template } from '../expression';
import type { Code } from '../flow/code';
import { Fault } from '../problem/fault';

/** The value of `iter_count` or `duration_ms`. */
export function countOf(count: number | Code<Template>, scope: Scope): number {
  if (typeof count === 'number') return count;
  const text = scope.text(count);
  if (/^\s*[+-]?\d+(?:\.0*)?\s*$/.test(text)) return Number(text);
  throw new Fault('expression', `expected a whole number here, but the template gave "${text}"`, {
    span: count.node,
    hint: 'Round it with int(), or check the value that it reads.',
  });
}
