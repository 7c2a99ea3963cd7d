import { toText } from '../../value/json';
import { isMap, setKey, type Value, type ValueMap } from '../../value/value';
import type { Budget } from './budget';
import { aType, invalid } from './describe';
import { bare, isNumeric } from './numbers';

/** Maps are keyed by text. The keys of `groupBy(items, .size)` still come back from `keys()` as numbers. */
const originalKeys = new WeakMap<ValueMap, Map<string, Value>>();

export function keyText(key: Value): string {
  if (typeof key === 'string') return key;
  if (isNumeric(key)) return String(bare(key));
  if (Array.isArray(key) || isMap(key) || key instanceof Uint8Array)
    throw invalid(`${aType(key)} cannot be a key`);
  return key === null ? '<nil>' : toText(key);
}

/** A map whose keys need not be strings. */
export function anyKeyedMap(): ValueMap {
  const map: ValueMap = {};
  originalKeys.set(map, new Map());
  return map;
}

/** The text to look `key` up by. Were `body[0]` nil on a map, `body[0]?.error == nil` would hold for any map. */
export function keyIn(map: ValueMap, key: Value): string {
  if (typeof key === 'string' || key === null || originalKeys.has(map)) return keyText(key);
  throw invalid(
    `the keys of this map are strings, so ${aType(key)} cannot be one`,
    'It is a map, not a list. To look up a number, write string(number).',
  );
}

export function putKey(map: ValueMap, key: Value, value: Value): void {
  const text = keyText(key);
  setKey(map, text, value);
  if (typeof key === 'string') return;
  originalKeys.set(map, (originalKeys.get(map) ?? new Map<string, Value>()).set(text, key));
}

export function keysOf(map: ValueMap, budget: Budget): string[] {
  const keys = Object.keys(map);
  // Listing a large map costs far more for each key than a step does.
  budget.work(keys.length * (keys.length > 100 ? 8 : 1));
  return keys;
}

export function pairsOf(map: ValueMap, budget: Budget): [Value, Value][] {
  const originals = originalKeys.get(map);
  const keys = keysOf(map, budget);
  budget.map(keys.length);
  return keys.map((key) => [originals?.has(key) ? (originals.get(key) ?? null) : key, map[key] ?? null]);
}
