import type { Scope } from '../engine/scope';
import type { StepContext } from '../engine/step-context';
import { asFault, Fault } from '../problem/fault';

type Context = StepContext<'request' | 'graphql' | 'js'>;

/** Hides what can be worked out before the step has done anything, in case it then fails. */
export function hideSensitiveEarly({ config, secrets, step }: Context, scope: Scope): void {
  for (const code of config.sensitive) {
    if (!code.parsed.uses.names.every(({ name }) => name !== step.name && scope.has(name))) continue;
    try {
      secrets.add(scope.evaluate(code), `sensitive: ${code.parsed.source}`);
    } catch {
      // It is tried again, and reported, once the step has its result.
    }
  }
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
      // An error may quote the very value that was to be hidden.
      warn(
        kind === 'missing' ? message : 'it cannot be evaluated, so the whole result is withheld',
        kind === 'missing' ? hint : undefined,
      );
    }
  }
  return hidden;
}

export const WITHHELD = '[withheld: a sensitive entry could not be evaluated]';
