import { expect, test } from 'vitest';
import { flowOf, holds, step } from '../harness/flows.js';
import { runFlow } from '../harness/hushflow.js';

const withCallee = (steps, callee, keys = {}) => ({
  flows: [...flowOf(steps).flows, { name: 'callee', steps: callee, ...keys }],
});
const call = (inputs = {}) => step('run_sub_flow', 'call', { flow: 'callee', inputs });

test('inputs keep their types and are never evaluated again; params give defaults; inner steps are reported', async () => {
  const params = [
    { name: 'day', required: true },
    { name: 'count', type: 'number', default_value: '3' },
    { name: 'options', type: 'json', default_value: '{"a": [1]}' },
  ];
  const outputs = [
    { name: 'seen', expression: '[day, sum, text, in_.count, options.a, own]' },
    { name: 'doubled', expression: '{{ twice.result }}' },
  ];
  const { code, row, report } = await runFlow(
    withCallee(
      [call({ day: '{{ "2026-10-12" }}', sum: '1 + 2', text: 'n-{{ 1 }}' })],
      [
        step('sub_flow_trigger', 'in_', { params }),
        step('js', 'twice', { depends_on: 'in_', code: 'export default (ctx) => ctx.count * 2' }),
        step('sub_flow_return', 'out', { depends_on: 'twice', outputs }),
      ],
      { variables: { own: 'mine', sum: 'weaker' } },
    ),
  );
  expect([code, report.length]).toEqual([0, 1]);
  expect(row('call').output_data).toEqual({ seen: ['2026-10-12', 3, 'n-1', 3, [1], 'mine'], doubled: 6 });
  expect(row('twice')).toMatchObject({ state: 'Success', callers: ['call'] });
});

test.each([
  [
    'a required input is missing',
    [step('sub_flow_trigger', 't', { params: [{ name: 'id', required: true }] })],
    'required input "id"',
  ],
  ['a step within fails', [holds('inner', 'false')], '"inner" failed in the sub-flow "callee"'],
  ['it calls itself', [call()], 'called from within itself'],
])('the call fails when %s', async (_, callee, message) => {
  const { code, row } = await runFlow(withCallee([call()], callee));
  expect([code, row('call').state]).toEqual([1, 'Failure']);
  expect(row('call').error).toContain(message);
});

test("a sub-flow's own timeout fails the call", async () => {
  const { code, log } = await runFlow(
    withCallee([call()], [step('wait', 'w', { duration_ms: 600_000 })], { timeout: '50ms' }),
  );
  expect(log).toContain('error: the flow timed out after 50ms');
  expect(code).toBe(1);
});

test("a sub-flow's bad secret fails the caller before any step, and an input cannot choose a secret", async () => {
  const early = await runFlow(
    withCallee([step('wait', 'first')].concat(call()), [holds('x', '"{{#gcp:p/s}}" != ""')]),
  );
  expect([early.code, early.states.first]).toEqual([3, 'Skipped']);
  const chosen = await runFlow(
    withCallee([call({ name: '"s"' })], [holds('x', '"{{#gcp:p/{{ name }}}}" != ""')]),
  );
  expect(chosen.log).toContain('depends on the sub-flow input "name"');
  expect(chosen.code).toBe(2);
});
