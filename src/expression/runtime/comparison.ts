import { getKey, isMap, Opaque, type Value } from '../../value/value';
import { Duration } from '../time/duration';
import { Time, withoutName } from '../time/time';
import type { Budget } from './budget';
import { aType, invalid } from './describe';
import { keyIn, keysOf } from './keys';
import { bare, isNumeric } from './numbers';
import { matches } from './patterns';

export function compare(operator: string, left: Value, right: Value, budget: Budget): boolean {
  switch (operator) {
    case '==':
      return equal(left, right, budget);
    case '!=':
      return !equal(left, right, budget);
    case '<':
      return order(left, right, budget) < 0;
    case '<=':
      return order(left, right, budget) <= 0;
    case '>':
      return order(left, right, budget) > 0;
    case '>=':
      return order(left, right, budget) >= 0;
    case 'in':
      return isIn(left, right, budget);
    default:
      return compareText(operator, left, right, budget);
  }
}

export function equal(first: Value, second: Value, budget: Budget, depth = 0): boolean {
  budget.visit(depth);
  if (typeof first === 'string') {
    if (typeof second !== 'string' || first.length !== second.length) return false;
    budget.scan(first.length);
    return first === second;
  }
  const left = withoutName(first);
  const right = withoutName(second);
  if (isNumeric(left)) return isNumeric(right) && sign(bare(left), bare(right)) === 0;
  if (left === right) return true;
  if (left instanceof Uint8Array && Array.isArray(right)) return equal(right, left, budget, depth);
  if (Array.isArray(left)) {
    if (!(Array.isArray(right) || right instanceof Uint8Array) || left.length !== right.length) return false;
    return left.every((item, index) => equal(item, right[index] ?? null, budget, depth + 1));
  }
  if (isMap(left)) {
    if (!isMap(right)) return false;
    const keys = keysOf(left, budget);
    if (keys.length !== keysOf(right, budget).length) return false;
    // Exact keys, even among headers: otherwise two keys on the left could match one on the right.
    return keys.every(
      (key) => Object.hasOwn(right, key) && equal(left[key] ?? null, right[key] ?? null, budget, depth + 1),
    );
  }
  if (left instanceof Uint8Array) {
    budget.scan(left.length);
    return right instanceof Uint8Array && Buffer.compare(left, right) === 0;
  }
  if (left instanceof Time) return right instanceof Time && left.ns === right.ns;
  return (
    left instanceof Opaque &&
    right instanceof Opaque &&
    left.typeName === right.typeName &&
    left.toData() === right.toData()
  );
}

/** Below, at or above zero as `first` is less, equal or greater. NaN has no order. */
export function order(first: Value, second: Value, budget: Budget): number {
  const left = withoutName(first);
  const right = withoutName(second);
  if (isNumeric(left) && isNumeric(right)) return sign(bare(left), bare(right));
  if (typeof left === 'string' && typeof right === 'string') {
    budget.scan(Math.min(left.length, right.length));
    return sign(left, right);
  }
  if (left instanceof Time && right instanceof Time) return sign(left.ns, right.ns);
  if (left instanceof Duration && right instanceof Duration) return sign(left.ns, right.ns);
  throw invalid(`cannot compare ${aType(left)} with ${aType(right)}`, conversionHint(left, right));
}

function sign<T extends number | bigint | string>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : left >= right ? 0 : NaN;
}

export function conversionHint(left: Value, right: Value): string | undefined {
  if (left === null || right === null) return 'A key that is absent gives nil. Check its spelling.';
  const other = typeof left === 'string' ? right : typeof right === 'string' ? left : null;
  if (isNumeric(other)) return 'Convert one side with int(), float() or string().';
  if (other instanceof Time) return 'Convert the string with date().';
  return other instanceof Duration ? 'Convert the string with duration().' : undefined;
}

function isIn(item: Value, holder: Value, budget: Budget): boolean {
  if (holder === null) return false;
  if (Array.isArray(holder)) return holder.some((other) => equal(other, item, budget));
  if (isMap(holder)) return getKey(holder, keyIn(holder, item)) !== undefined;
  if (holder instanceof Uint8Array) {
    budget.scan(holder.length);
    return isNumeric(item) && holder.includes(Number(bare(item)));
  }
  const hint = typeof holder === 'string' ? 'To search a string, write text contains "part".' : undefined;
  throw invalid(`in needs a list or a map on its right, not ${aType(holder)}`, hint);
}

function compareText(operator: string, left: Value, right: Value, budget: Budget): boolean {
  if (left === null || right === null) return false;
  const text = operator === 'matches' && left instanceof Uint8Array ? Buffer.from(left).toString() : left;
  if (typeof text !== 'string' || typeof right !== 'string') {
    const hint = Array.isArray(left)
      ? 'To search a list, write item in list.'
      : 'Convert with string() or toJSON().';
    throw invalid(`${operator} needs two strings, not ${aType(left)} and ${aType(right)}`, hint);
  }
  if (operator === 'matches') return matches(text, right, budget);
  budget.scan(operator === 'contains' ? text.length : right.length);
  if (operator === 'contains') return text.includes(right);
  return operator === 'startsWith' ? text.startsWith(right) : text.endsWith(right);
}
