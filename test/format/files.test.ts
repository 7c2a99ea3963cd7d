import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApi } from '../harness/api.js';
import { flowOf, holds, requestsTo } from '../harness/flows.js';
import { runCommand, runFlow } from '../harness/hushflow.js';

const CLEAN = `x-shared: &shared
  method: post
  headers: &headers
    X-Zip: 01234
    X-Version: 1.10
flows:
  - name: café
    steps:
      - request:
          <<: *shared
          name: one
          url: '{{ base }}/é'
          body: { zip: 01234, version: 1.10, country: no, day: 2026-03-01, 7: seven, big: 71234567890123457, none: null, yes: true }
      - request:
          name: two
          depends_on: one
          method: PUT
          url: '{{ base }}/two'
          headers: { <<: *headers, X-Version: 2 }
          body: |
            naïve
            text
`;

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', CLEAN],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['UTF-16LE', utf16(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 with no mark', utf16(CLEAN)],
  ['document markers', `---\n${CLEAN}...\n`],
])('a file saved with %s sends the same', async (_, content) => {
  const api = await startApi();
  const { code, report, log } = await runFlow(undefined, {
    files: { 'deep/a.yamlflow.yml': content },
    args: ['--var', `base=${api.url}`],
  });
  expect(log).not.toContain('warning');
  expect([code, report[0].flow_name]).toEqual([0, 'café']);
  expect(
    api.requests.map(({ method, url, headers, body }) => [
      method,
      url,
      headers['x-zip'],
      headers['x-version'],
      body,
    ]),
  ).toEqual([
    [
      'POST',
      '/%C3%A9',
      '01234',
      '1.10',
      '{"zip":"01234","version":1.10,"country":"no","day":"2026-03-01","7":"seven","big":71234567890123457,"none":null,"yes":true}',
    ],
    ['PUT', '/two', '01234', '2', 'naïve\ntext\n'],
  ]);
});

const samples = join(import.meta.dirname, '../../../shared/devtools-flows');

test.skipIf(!existsSync(samples))(
  "DevTools' own sample files pass the check, where a copy lies beside the repository",
  async () => {
    const { code, log } = await runCommand({ args: ['check', '--working-directory', samples, '*.yaml'] });
    expect(log).toContain('no problems');
    expect(code).toBe(0);
  },
);

test('variables: weakest first, the global environment, the active one, env, the flow, --var', async () => {
  const file = flowOf(
    [holds('all', '[a, b, c, d, e] == ["global", "active", "env", "flow", "flag"] and env.d == "env"')],
    {
      variables: [
        { name: 'd', value: 'flow' },
        { name: 'e', value: 'flow' },
      ],
    },
    {
      global_environment: 'shared',
      environments: [
        { name: 'other', variables: { b: 'other' } },
        { name: 'default', variables: { b: 'active', c: 'active' } },
        { name: 'shared', variables: { a: 'global', b: 'global' } },
      ],
      env: { c: 'env', d: 'env' },
    },
  );
  expect((await runFlow(file, { args: ['--var', 'e=flag'] })).code).toBe(0);
  expect((await runFlow(file, { args: ['--var', 'e=flag', '--environment', 'other'] })).code).toBe(1);
  const unknown = await runFlow(file, { args: ['--environment', 'othr'] });
  expect(unknown.log).toContain('Did you mean "other"?');
  expect(unknown.code).toBe(2);
});

test('a variable is a template, filled in once per run of a flow, on first use, and stays text', async () => {
  const api = await startApi(() => ({ body: { id: 7 } }));
  const get = requestsTo(api);
  const variables = {
    id: '{{ uuid() }}',
    path: '/{{ id }}/{{#env:STAGE}}',
    late: '{{ a.response.body.id }}',
    unused: '{{#gcp:p/s}}',
  };
  const steps = [
    get('a', { path: '{{ path }}' }),
    get('b', { depends_on: 'a', path: '{{ path }}', body: { late: '{{ late }}' } }),
  ];
  const { code, row } = await runFlow(flowOf(steps, { variables }), { env: { STAGE: 'dev' } });
  const [first, second] = api.requests;
  expect(code).toBe(0);
  expect(first.path).toMatch(/^\/[\da-f-]{36}\/dev$/);
  expect([second.path, second.body]).toEqual([first.path, '{"late":"7"}']);
  expect(row('b').reads).toMatchObject({ path: first.path, '#env:STAGE': 'dev', late: '7' });
});

test('the env block reads process variables, and falls back on the environment', async () => {
  const file = flowOf(
    [holds('all', '[env.A, env.B, env.C, D] == ["a", "stored", "c-value", "plain"]')],
    {},
    {
      environments: [{ name: 'default', variables: { B: 'stored' } }],
      env: { A: '#env:FROM_A', B: '#env:UNSET', C: '${{ secrets.FROM_C }}', D: 'plain' },
    },
  );
  const { code, everything } = await runFlow(file, { env: { FROM_A: 'a', FROM_C: 'c-value' } });
  expect(code).toBe(0);
  expect(everything).not.toContain('c-value');
});

test('an unset process variable fails the step that reads it, by name', async () => {
  const { code, row } = await runFlow(flowOf([holds('a', '"{{#env:ABSENT}}" == ""')]));
  expect([code, row('a').error]).toEqual([1, 'the environment variable ABSENT is not set']);
});

test('#file: looks in the working directory, then beside the flow file, and its content is data', async () => {
  const api = await startApi();
  const files = {
    'api/flows/a.yamlflow.yaml': flowOf([
      requestsTo(api)('a', { method: 'POST', body: '{{#file:both.txt}} {{#file:near.txt}}' }),
    ]),
    'api/both.txt': 'working',
    'api/flows/both.txt': 'beside',
    'api/flows/near.txt': '{{ 1 + 1 }}',
  };
  await runFlow(undefined, { files, args: ['--working-directory', 'api'] });
  expect(api.requests[0].body).toBe('working {{ 1 + 1 }}');
});
