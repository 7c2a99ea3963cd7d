import type { Scope } from '../engine/scope';
import type { StepContext } from '../engine/step-context';
import type { Code } from '../flow/code';
import { asFault, Fault } from '../problem/fault';
import { getKey, isMap, type Value } from '../value/value';

type Context = StepContext<'request' | 'graphql' | 'js'>;

/** Hides what can be worked out before the step has done anything, in case it then fails. True if that is all. */
export function hideSensitiveEarly({ config, secrets, step }: Context, scope: Scope): boolean {
  let left = config.sensitive.length;
  for (const code of config.sensitive) {
    if (!code.parsed.uses.names.every(({ name }) => name !== step.name && scope.has(name))) continue;
    try {
      secrets.add(scope.evaluate(code), `sensitive: ${code.parsed.source}`);
      left--;
    } catch {
      // It is tried again, and reported, once the step has its result.
    }
  }
  return left === 0;
}

/** Hides what the step lists as sensitive. False when that went wrong, and the result must not be shown. */
export function hideSensitive({ config, secrets }: Context, scope: Scope): boolean {
  let hidden = true;
  for (const code of config.sensitive) {
    const warn = (cause: string, hint?: string): void =>
      scope.trace.warn(
        new Fault('secret', `nothing was hidden for this sensitive entry: ${cause}`, {
          span: code.node,
          hint,
        }),
      );
    try {
      const value = scope.evaluate(code);
      if (value === null) warn('it is nil', 'Check the path. If the value may be absent, add: ?? ""');
      secrets.add(value, `sensitive: ${code.parsed.source}`);
    } catch (error) {
      const { kind, message, hint } = asFault(error);
      hidden &&= kind === 'missing';
      if (kind !== 'missing') secrets.add(readBy(code, scope), `sensitive: ${code.parsed.source}`);
      // An error may quote the very value that was to be hidden.
      warn(
        kind === 'missing' ? message : 'it cannot be evaluated, so the whole result is withheld',
        kind === 'missing' ? hint : undefined,
      );
    }
  }
  return hidden;
}

/** What an expression reads, as far down each path as there is anything. */
function readBy({ parsed }: Code, scope: Scope): Value[] {
  return parsed.uses.names.map(({ name, path }) => {
    let value = scope.namespace.flow.variables.has(name) ? null : (scope.lookup(name) ?? null);
    for (const key of path) {
      if (!isMap(value)) break;
      value = getKey(value, key) ?? null;
    }
    return value;
  });
}

export const WITHHELD = '[withheld: a sensitive entry could not be evaluated]';
