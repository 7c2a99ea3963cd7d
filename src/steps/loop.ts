import { setImmediate } from 'node:timers/promises';
import type { StepContext } from '../engine/step-context';
import { asFault, Fault } from '../problem/fault';
import type { ValueMap } from '../value/value';

/** Counts those of all loops, since short ones may be nested. */
let iterations = 0;

/** Runs a loop's body for each iteration, until a break. Gives how many ran. */
export async function iterate(
  context: StepContext<'for' | 'for_each'>,
  count: number,
  iterationAt: (index: number) => { published: ValueMap; reported: ValueMap },
): Promise<number> {
  for (let index = 0; index < count; index++) {
    // A body that never waits for anything would keep timeouts and signals from being heard.
    if (++iterations % 64 === 0) await setImmediate();
    context.signal.throwIfAborted();
    const { published, reported } = iterationAt(index);
    context.publish(published);
    await context.runBody({ index, row: { title: 'Iteration', output: reported } });
    if (breaks(context)) return index + 1;
  }
  return count;
}

function breaks({ config, scope }: StepContext<'for' | 'for_each'>): boolean {
  if (!config.break_condition) return false;
  const judging = scope.with({});
  try {
    return judging.condition(config.break_condition);
  } catch (error) {
    const { message, hint, span } = asFault(error);
    scope.trace.warn(new Fault('expression', `break_condition counts as false: ${message}`, { hint, span }));
    return false;
  }
}
