import type { StepRunner } from '../engine/runtime';
import type { StepOf } from '../flow/model';
import { Fault } from '../problem/fault';
import { parseJson } from '../value/json';
import { setKey, type Value, type ValueMap } from '../value/value';

export const runSubFlowStep: StepRunner<'run_sub_flow'> = {
  timeout: 'explicit',
  async run(context) {
    const { config, scope } = context;
    const inputs: ValueMap = {};
    for (const { name, value } of config.inputs) if (value) setKey(inputs, name.text, scope.formula(value));
    context.publish(await context.runFlow(config.flow.text, inputs));
  },
};

export const subFlowTriggerStep: StepRunner<'sub_flow_trigger'> = {
  timeout: 'explicit',
  run(context) {
    const { run, scope } = context;
    const params: ValueMap = {};
    for (const param of context.config.params) {
      const name = param.name.text;
      // A variable of that name serves too, so that a sub-flow can be run by itself with --var.
      if (!scope.has(name) || (!run.hasInput(name) && param.default_value && run.isCalled)) {
        if (param.required)
          throw new Fault('expression', `the required input "${name}" was not passed`, {
            span: param.name,
            hint: 'Add it to the inputs of the run_sub_flow step.',
          });
        run.setInput(name, defaultOf(param));
      }
      setKey(params, name, scope.lookup(name) ?? null);
    }
    context.publish(params);
  },
};

function defaultOf({
  type,
  default_value: written,
}: StepOf<'sub_flow_trigger'>['config']['params'][number]): Value {
  if (!written) return null;
  if (type === 'string') return written.text;
  const parsed = parseJson(written.text);
  if (type === 'any' || type === undefined) return parsed === undefined ? written.text : parsed;
  const fits =
    type === 'json' || (type === 'boolean' ? typeof parsed === 'boolean' : /^\s*-?\d/.test(written.text));
  if (parsed !== undefined && fits) return parsed;
  throw new Fault('expression', `this default_value is not of type ${type}`, {
    span: written,
    hint: 'Correct the value, or the type.',
  });
}

export const subFlowReturnStep: StepRunner<'sub_flow_return'> = {
  timeout: 'explicit',
  run(context) {
    const outputs: ValueMap = {};
    for (const { name, expression } of context.config.outputs)
      setKey(outputs, name.text, expression ? context.scope.formula(expression) : null);
    context.publish(outputs);
    context.run.returned ??= outputs;
  },
};
