import type { Fault } from '../../problem/fault';
import type { Value } from '../../value/value';
import type { Comparison, Node } from '../syntax/tree';
import { aType, invalid } from './describe';
import { isInt, isNumeric } from './numbers';

/** Refuses a comparison whose answer the types alone decide: `limit != 5` would always pass, as variables are text. */
export function refuseMismatch({ operator, left, right }: Comparison, first: Value, second: Value): void {
  let fault: Fault | undefined;
  if (operator === 'in') {
    const items = right.kind === 'list' && left.kind === 'name' ? right.items : [];
    if (items[0] && items.every(isNumberOrBoolean)) fault = textAgainst(left, first, items[0]);
  } else if (isNumberOrBoolean(left) && isNumberOrBoolean(right) && isNumeric(first) !== isNumeric(second)) {
    fault = invalid(`cannot compare ${aType(first)} with ${aType(second)}`);
  } else {
    fault = textAgainst(left, first, right) ?? textAgainst(right, second, left);
  }
  if (fault) throw fault;
}

function isNumberOrBoolean(node: Node): boolean {
  return node.kind === 'literal' && (typeof node.value === 'boolean' || isNumeric(node.value));
}

function textAgainst(node: Node, value: Value, other: Node): Fault | undefined {
  if (typeof value !== 'string' || other.kind !== 'literal' || !isNumberOrBoolean(other)) return undefined;
  if (node.kind === 'literal' || node.kind === 'text') {
    return invalid(`cannot compare a string with ${aType(other.value)}`, 'Leave out the quotes.');
  }
  if (node.kind !== 'name') return undefined;
  const fix =
    typeof other.value === 'boolean'
      ? `${node.name} == "${other.value}"`
      : `${isInt(other.value) ? 'int' : 'float'}(${node.name})`;
  return invalid(
    `${node.name} is a string, and cannot be compared with ${aType(other.value)}`,
    `Variables are text. Write ${fix}.`,
  );
}
