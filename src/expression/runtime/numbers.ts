import { Fault } from '../../problem/fault';
import { Float, integer, type Value } from '../../value/value';

export type Int = number | bigint;
export type Numeric = Int | Float;

export const MAX_INT_DIGITS = 400;
const INT_BOUND = 10n ** BigInt(MAX_INT_DIGITS);

export function isNumeric(value: Value): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Float;
}

export function isInt(value: Value): value is Int {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

export function float(value: number): number | Float {
  return Number.isFinite(value) && !Number.isInteger(value) ? value : new Float(value);
}

/** The number itself. JavaScript compares a bigint with a number exactly. */
export function bare(value: Numeric): number | bigint {
  return value instanceof Float ? value.value : value;
}

export function toDouble(value: Numeric): number {
  return Number(bare(value));
}

/** The integer that a value equals, if there is one: `2.0` serves wherever a count or an index is wanted. */
export function whole(value: Value): Int | undefined {
  if (isInt(value)) return value;
  return isNumeric(value) && Number.isInteger(bare(value)) ? integer(BigInt(bare(value))) : undefined;
}

export function negate(value: Numeric): Numeric {
  if (typeof value === 'bigint') return -value;
  return isInt(value) ? 0 - toDouble(value) : float(-toDouble(value));
}

/** Integers stay exact, so their size needs a limit. */
export function bounded(value: bigint): bigint {
  if (value < INT_BOUND && value > -INT_BOUND) return value;
  throw tooManyDigits();
}

export function tooManyDigits(): Fault {
  return new Fault('limit', `an integer has more than ${MAX_INT_DIGITS} digits`);
}

/** The result of `+ - * / % ** ^`, or `undefined` where the operator does not take floats. */
export function calculate(operator: string, left: Numeric, right: Numeric): Numeric | undefined {
  const a = toDouble(left);
  const b = toDouble(right);
  if (operator === '/') return float(a / b);
  if (operator === '**' || operator === '^') return float(a === 1 ? 1 : a ** b);
  const rough = operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a % b;
  if (!isInt(left) || !isInt(right)) return operator === '%' ? undefined : float(rough);
  if (operator === '%' && b === 0) throw new Fault('expression', 'division by zero');
  // Adding zero turns -0 into 0.
  if (typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(rough)) return rough + 0;
  const x = bounded(BigInt(left));
  const y = bounded(BigInt(right));
  return integer(
    bounded(operator === '+' ? x + y : operator === '-' ? x - y : operator === '*' ? x * y : x % y),
  );
}
