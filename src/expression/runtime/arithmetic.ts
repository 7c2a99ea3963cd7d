import { integer, type Value } from '../../value/value';
import { Duration } from '../time/duration';
import { Time, withoutName } from '../time/time';
import type { Budget } from './budget';
import { conversionHint } from './comparison';
import { aType, invalid } from './describe';
import { bounded, calculate, float, isInt, isNumeric, negate, toDouble, whole, type Int } from './numbers';

export function arithmetic(operator: string, first: Value, second: Value, budget: Budget): Value {
  if (operator === '..') return range(rangeEnd(first), rangeEnd(second), budget);
  if (operator === '+' && typeof first === 'string' && typeof second === 'string') {
    budget.text(first.length + second.length);
    return first + second;
  }
  const left = withoutName(first);
  const right = withoutName(second);
  if (typeof left === 'bigint' || typeof right === 'bigint') budget.work(10);
  const result =
    isNumeric(left) && isNumeric(right) ? calculate(operator, left, right) : withTimes(operator, left, right);
  if (result !== undefined) return result;
  const hint =
    Array.isArray(left) && operator === '+' ? 'Join lists with concat().' : conversionHint(left, right);
  throw invalid(`cannot use ${operator} on ${aType(left)} and ${aType(right)}`, hint);
}

export function signed(operator: string, value: Value): Value {
  if (isNumeric(value)) return operator === '-' ? negate(value) : value;
  if (value instanceof Duration) return operator === '-' ? new Duration(-value.ns) : value;
  throw invalid(`cannot use ${operator} on ${aType(value)}`);
}

function withTimes(operator: string, left: Value, right: Value): Value | undefined {
  if (operator === '*') {
    if (left instanceof Duration) return scaled(left, right);
    return right instanceof Duration ? scaled(right, left) : undefined;
  }
  if (operator !== '+' && operator !== '-') return undefined;
  if (right instanceof Duration) {
    const change = operator === '+' ? right.ns : -right.ns;
    if (left instanceof Time) return left.plus(change);
    return left instanceof Duration ? new Duration(left.ns + change) : undefined;
  }
  if (!(right instanceof Time)) return undefined;
  if (operator === '+') return left instanceof Duration ? right.plus(left.ns) : undefined;
  return left instanceof Time ? left.since(right) : undefined;
}

function scaled({ ns }: Duration, factor: Value): Value | undefined {
  if (factor instanceof Duration) return new Duration(ns * factor.ns);
  if (isInt(factor)) return new Duration(ns * BigInt(factor));
  return isNumeric(factor) ? float(Number(ns) * toDouble(factor)) : undefined;
}

export function rangeEnd(value: Value): Int {
  const end = whole(value);
  if (end === undefined) throw invalid(`a range needs integers, not ${aType(value)}`);
  return end;
}

function range(from: Int, to: Int, budget: Budget): Value[] {
  const length = Math.max(0, Number(bounded(BigInt(to)) - bounded(BigInt(from))) + 1);
  const small = typeof from === 'number' && typeof to === 'number';
  budget.list(small ? length : length * 8);
  const items: Value[] = [];
  for (let index = 0; index < length; index++)
    items.push(small ? from + index : integer(BigInt(from) + BigInt(index)));
  return items;
}
