import { toText } from '../value/json';
import { isMap, type Value } from '../value/value';
import type { Redactor } from './redactor';

/** Masking every occurrence of one, two or three characters would blot out the report. */
const MIN_PIECE = 4;
/** For the parts of a decoded document, as for a whole JSON secret. */
const MIN_MEMBER = 6;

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

  const innocent = sources.map((source) => redactor.text(toText(source)));
  const least = isMap(result) ? MIN_MEMBER : MIN_PIECE;
  const pieces = [...leavesOf(result)].filter((piece) => {
    const masked = redactor.text(toText(piece));
    // A piece that is masked whole may be so by an encoding that the runner has not been told of.
    return piece.length >= least && !innocent.some((text) => text.includes(masked) && masked !== '***');
  });
  for (const piece of pieces) redactor.add(piece, 'a value computed from a secret');
}
