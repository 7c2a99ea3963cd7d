import type { StepRunner } from '../engine/runtime';

export const ifStep: StepRunner<'if'> = {
  timeout: 'explicit',
  run(context) {
    const { condition } = context.config;
    const result = context.scope.condition(condition);
    context.publish({ condition: condition.parsed.source, result });
    context.branch = result ? 'then' : 'else';
  },
};
