import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { startApi } from '../harness/api.js';
import { flowOf, holds, requestsTo, step } from '../harness/flows.js';
import { runFlow } from '../harness/hushflow.js';

const env = { NODE_OPTIONS: '--max-old-space-size=256' };
const range = (length, make) => Array.from({ length }, (_, index) => make(index));

const aliasBomb = [
  'x-0: &a0 [a, a, a, a, a, a, a, a, a]',
  ...range(12, (i) => `x-${i + 1}: &a${i + 1} [${range(9, () => `*a${i}`)}]`),
].join('\n');
const aliasTower = ['x-0: &a0 [a]', ...range(5000, (i) => `x-${i + 1}: &a${i + 1} [*a${i}]`)].join('\n');
const variables = (length, next) =>
  Object.fromEntries([['v0', 'aaaaaaaa'], ...range(length, (i) => [`v${i + 1}`, next(`{{ v${i} }}`)])]);
const calls = range(13, (i) => ({
  name: `f${i}`,
  steps: [i < 12 ? step('run_sub_flow', 'call', { flow: `f${i + 1}` }) : step('wait', 'end')],
}));

test.each([
  ['a huge file', `# ${'x'.repeat(17 * 2 ** 20)}`, 2, 'larger than 16 MiB'],
  ['aliases that multiply', aliasBomb, 2, 'aliases expand this file'],
  ['deep nesting', `flows: ${'['.repeat(50_000)}`, 2, 'nested more than 100 levels'],
  ['deep nesting through aliases', aliasTower, 2, 'nested more than 100 levels'],
  ['a deep expression', flowOf([holds('a', `${'('.repeat(50_000)}true${')'.repeat(50_000)}`)]), 2, 'nested'],
  ['a huge range', flowOf([holds('a', 'len(1..1000000000000) > 0')]), 1, 'MiB'],
  ['a huge repeat', flowOf([holds('a', 'repeat("x", 10000000000) != ""')]), 1, 'MiB'],
  [
    'a pathological pattern',
    flowOf([holds('a', 'repeat("a", 5000) + "!" matches "^(a+)+$"')]),
    1,
    'it is false',
  ],
  [
    'variables that double',
    flowOf([holds('a', 'v60 != ""')], { variables: variables(60, (hole) => hole + hole) }),
    1,
    'expands to more than',
  ],
  [
    'a long chain of variables',
    flowOf([holds('a', 'v3000 != ""')], { variables: variables(3000, (hole) => hole) }),
    1,
    'more than 100 others',
  ],
  ['deep sub-flows', { flows: calls }, 1, 'nested more than 10 deep'],
  [
    'an endless loop',
    flowOf([step('for', 'a', { iter_count: 1e15 })], { timeout: '300ms' }),
    1,
    'the flow timed out after 300ms',
  ],
])('%s is refused, with little memory', async (_, flow, exitCode, message) => {
  const { code, log } = await runFlow(flow, { env });
  expect(log).toContain(message);
  expect(code).toBe(exitCode);
});

test('a response is limited once decompressed, and the limit can be raised', async () => {
  const body = gzipSync(Buffer.alloc(65 * 2 ** 20, 'a'));
  const api = await startApi(() => ({ body, headers: { 'Content-Encoding': 'gzip' } }));
  const flow = flowOf([requestsTo(api)('a', { assertions: ['response.status == 200'] })]);
  const refused = await runFlow(flow, { env });
  expect(refused.log).toContain('max-response-size');
  expect(refused.code).toBe(1);
  expect((await runFlow(flow, { args: ['--max-response-size', '70MiB'] })).code).toBe(0);
});

test('deep JSON fails the step', async () => {
  const api = await startApi(() => ({ body: '['.repeat(100_000) + ']'.repeat(100_000) }));
  const { code, row } = await runFlow(flowOf([requestsTo(api)('a')]), { env });
  expect([code, row('a').error]).toEqual([1, 'JSON is nested more than 500 levels deep']);
});

test('many large bodies are capped, and a failure after them keeps its own', async () => {
  const api = await startApi(() => ({ body: { text: 'x'.repeat(1_000_000) } }));
  const get = requestsTo(api);
  const steps = [
    step('for', 'loop', { iter_count: 400, loop: 'a' }),
    get('a'),
    get('b', { depends_on: 'loop', assertions: ['response.body.text == ""'] }),
  ];
  const { code, json, rows, row } = await runFlow(flowOf(steps), { env });
  expect(code).toBe(1);
  expect(json.length).toBeLessThan(12_000_000);
  expect(rows.find(({ name }) => name === 'a').output_data.response).toMatchObject({
    status: 200,
    body: expect.stringContaining('1000011 characters in all'),
  });
  expect(row('a').output_data.response.body).toContain('not kept');
  expect(row('b').exchange.response.body).toContain('xxxx');
});
