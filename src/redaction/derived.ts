import { toText } from '../value/json';
import { isMap, type Value } from '../value/value';
import { MIN_MEMBER } from './forms';
import { MASK, type Redactor } from './redactor';

/** Masking every occurrence of one, two or three characters would blot out the report. */
const MIN_PIECE = 4;

/** The text, bytes and numbers within a value. */
export function* leavesOf(value: Value): Generator<string | Uint8Array> {
  if (Array.isArray(value)) for (const item of value) yield* leavesOf(item);
  else if (isMap(value)) for (const item of Object.values(value)) yield* leavesOf(item);
  else if (value !== null && typeof value !== 'boolean')
    yield value instanceof Uint8Array ? value : toText(value);
}

/** Makes secret what a function computed from a secret, sparing pieces that were never part of one. */
export function addDerived(redactor: Redactor, inputs: readonly Value[], result: Value): void {
  if (redactor.isEmpty) return;
  const sources = inputs.flatMap((input) => [...leavesOf(input)]);
  if (!sources.some((source) => redactor.holds(source))) return;

  const innocent = sources.map((source) => redactor.text(toText(source))).join('\0');
  const least = isMap(result) ? MIN_MEMBER : MIN_PIECE;
  const secrets: (string | Uint8Array)[] = [];
  let from = 0;
  for (const piece of leavesOf(result)) {
    if (piece.length < least) continue;
    const text = toText(piece);
    const masked = redactor.text(text);
    // Pieces tend to come in order, and a long text has many.
    let at = innocent.indexOf(masked, from);
    if (at < 0) at = innocent.indexOf(masked);
    // A piece that is masked whole may be so by an encoding that the runner has not been told of.
    if (at >= 0 && masked !== MASK) from = at;
    else if (typeof piece === 'string' && differsInCaseOnly(masked, innocent))
      secrets.push(...redactor.find(text).map(({ start, end }) => text.slice(start, end)));
    else secrets.push(piece);
  }
  for (const secret of secrets) redactor.addWhole(secret, 'a value computed from a secret');
}

/** After `upper(user + ":" + s)` the secret can still be told from the name, which stays readable. */
function differsInCaseOnly(masked: string, innocent: string): boolean {
  return masked.length === innocent.length && masked.toLowerCase() === innocent.toLowerCase();
}
