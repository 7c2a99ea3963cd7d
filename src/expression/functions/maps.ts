import type { Value, ValueMap } from '../../value/value';
import { invalid } from '../runtime/describe';
import { anyKeyedMap, pairsOf, putKey } from '../runtime/keys';
import { builtin, type Builtins } from './builtin';

export const MAPS: Builtins = {
  keys: builtin(1, 1, (call) => pairsOf(call.map(0), call.budget).map(([key]) => key)),
  values: builtin(1, 1, (call) => pairsOf(call.map(0), call.budget).map(([, value]) => value)),
  toPairs: builtin(1, 1, (call) => pairsOf(call.map(0), call.budget)),
  fromPairs: builtin(1, 1, (call) => {
    call.budget.map(call.list(0).length);
    return fromPairs(call.list(0));
  }),
  merge: builtin(2, Infinity, (call) =>
    fromPairs(call.args.flatMap((_, index) => pairsOf(call.map(index), call.budget))),
  ),
};

function fromPairs(pairs: Value[]): ValueMap {
  const map = anyKeyedMap();
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw invalid('each pair must be a list of a key and a value');
    putKey(map, pair[0] ?? null, pair[1] ?? null);
  }
  return map;
}
