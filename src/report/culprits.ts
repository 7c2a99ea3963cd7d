import { failedSteps } from '../result/tally';
import type { FlowResult, StepResult } from '../result/types';

export interface Culprit {
  step: StepResult;
  /** How often the step failed, this first time included. */
  times: number;
}

/** Not a row that only marks the start of a flow or a round of a loop. Counting those would flatter a run. */
export function isWork({ kind, state }: StepResult): boolean {
  const starts = kind === 'manual_start' || kind === 'sub_flow_trigger';
  return kind !== 'round' && (!starts || state === 'Failure');
}

/** The steps that explain a failed flow, each once however many iterations it failed in. */
export function culpritsOf(flow: FlowResult): Culprit[] {
  if (flow.status !== 'failed') return [];
  let steps = failedSteps(flow);
  // A failed flow is never left without a reason, even if all we have is a step that was cut short.
  if (steps.length === 0 && flow.problems.length === 0)
    steps = flow.steps.filter((step) => isWork(step) && step.problem && !step.tolerated).slice(0, 1);

  const culprits = new Map<string, Culprit>();
  for (const step of steps) {
    const key = [step.nodeId, step.problem?.place?.line, ...(step.callers ?? [])].join('\n');
    const known = culprits.get(key);
    if (known) known.times++;
    else culprits.set(key, { step, times: 1 });
  }
  return [...culprits.values()];
}
