import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startApi } from '../harness/api.js';
import { flowOf, holds, requestsTo, step } from '../harness/flows.js';
import { createWorkspace, runCommand, runFlow } from '../harness/hushflow.js';

const passing = flowOf([step('if', 'a', { condition: true })]);
const named = (...flows) => ({
  flows: flows.map(([name, tags]) => ({ name, tags, steps: [step('wait', 'a')] })),
});
const namesIn = ({ report }) => report.map(({ flow_name }) => flow_name);

test('--version is that of the package, and --help lists commands, flags and exit codes', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(await runCommand({ args: ['--version'] })).toMatchObject({ code: 0, stdout: `${version}\n` });
  expect(await runCommand({ args: ['run', '--help'] })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/hushflow check[^]*--gcp-project[^]*Exit codes/),
  });
});

test.each([
  [[], 'no command'],
  [['rnu'], 'Did you mean "run"?'],
  [['run', '--enviroment', 'x'], 'Did you mean "--environment"?'],
  [['run', '--flow'], 'needs a value'],
  [['run', '--flow', '--strict'], 'needs a value'],
  [['run', '--gcp-service-account', 'x'], 'is not a flag'],
  [['run', '--report', 'xml:a'], 'json:PATH'],
  [['run', '--var', 'hunter2'], 'entry 1 is not NAME=value'],
  [['run', '--concurrency', '0'], '1 or more'],
  [['run', '--strict=maybe'], 'true or false'],
  [['run', '--shard', '0/2'], 'counting from 1'],
  [['run', '--working-directory', 'nowhere'], 'a folder that exists'],
  [['run', 'nothing/*.yaml'], 'no file matches "nothing/*.yaml"'],
  [['run', '--flow', 'mian'], 'Did you mean "main"?'],
  [['run', '--tags', 'smoke'], 'no flow is selected'],
  [['run', '--environment', 'prod'], 'no environment named "prod"'],
  [['run', '--client-cert', 'a.pem'], 'go together'],
  [['check', '--ca-file', '#gcpp:x'], 'ca-file: #gcpp:x: unknown provider'],
  [['run', '--vus', '2'], 'duration or iterations'],
  [['run', '--scenario', 'x'], 'no load entry named "x"'],
])('%j is a usage error', async (args, message) => {
  const { code, log } = await runCommand({ flow: passing, args });
  expect(log).toContain(message);
  expect(log).not.toContain('hunter2');
  expect(code).toBe(2);
});

test('exit codes: 0 passed, 1 failed, 3 a secret failed, and no reports unless asked for', async () => {
  const flows = [passing, flowOf([holds('a', 'false')]), flowOf([holds('a', '"{{#gcp:p/s}}" != ""')])];
  const runs = await Promise.all(flows.map((flow) => runCommand({ flow, args: ['run'] })));
  expect(runs.map(({ code, json }) => [code, json])).toEqual([0, 1, 3].map((code) => [code, undefined]));
});

test('--report writes one report, making its folder', async () => {
  const { read } = await runCommand({
    flow: passing,
    args: ['run', '--report', 'console,json:a/b.json', '--report=junit:c.xml'],
  });
  expect(JSON.parse(read('a/b.json'))).toHaveLength(1);
  expect(read('c.xml')).toContain('<testsuite name="main"');
});

test('--quiet shows the verdict alone, --show-output more, and colour obeys NO_COLOR', async () => {
  const logOf = async (args, env = {}) => (await runFlow(passing, { args, env })).log;
  expect(await logOf(['-q'])).toMatch(/^PASSED {2}1 flow: 1 passed .*\n$/);
  expect(await logOf(['--show-output'])).toContain('"result": true');
  expect(await logOf([], { FORCE_COLOR: '1' })).toContain('\x1b[32m');
  expect(await logOf([], { FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b');
});

test.each([
  [200, 0],
  [500, 1],
])('a closed stdout changes neither the reports nor the verdict (%i)', async (status, exitCode) => {
  const api = await startApi(() => ({ status }));
  const flow = flowOf([requestsTo(api)('a', { assertions: ['response.status == 200'] })]);
  const { code, report, stderr } = await runFlow(flow, { onStart: (child) => child.stdout.destroy() });
  expect([code, report.length, stderr]).toEqual([exitCode, 1, '']);
});

describe('selection', () => {
  const files = {
    'a.yamlflow.yaml': named(['a1', ['smoke']], ['a2', ['smoke', 'slow']]),
    '.github/b.yamlflow.yml': named(['b']),
    'x [1]/c.yamlflow.yaml': named(['c', 'other']),
    'x [1]/plain.yaml': named(['plain']),
    'node_modules/d.yamlflow.yaml': named(['d']),
  };

  test.each([
    [[], ['b', 'a1', 'a2', 'c']],
    [['x [1]'], ['c']],
    [
      ['x [1]/plain.yaml', '*.{yaml,yml}', 'a.yamlflow.yaml'],
      ['a1', 'a2', 'plain'],
    ],
    [
      ['.', '!.github/**'],
      ['a1', 'a2', 'c'],
    ],
    [
      ['--flow', 'c,a2'],
      ['a2', 'c'],
    ],
    [
      ['--tags', 'smoke,!slow', '--tags', 'other'],
      ['a1', 'c'],
    ],
    [
      ['--tags', '!smoke'],
      ['b', 'c'],
    ],
  ])('%j', async (args, names) => {
    expect(namesIn(await runFlow(undefined, { files, args }))).toEqual(names);
  });
});

describe('shards', () => {
  const shardInto = async (dir, count) => {
    const shards = Array.from({ length: count }, (_, index) => [
      'run',
      '--shard',
      `${index + 1}/${count}`,
      '--report-dir',
      `shards/${index + 1}`,
    ]);
    return Promise.all(shards.map((args) => runCommand({ dir, args })));
  };
  const merge = (dir, ...reports) =>
    runCommand({ dir, args: ['merge', ...reports, '--report-dir', 'hushflow-reports'] });

  test('run each file exactly once; an empty one passes and says so; merging gives back one run', async () => {
    const dir = createWorkspace({
      'a.yamlflow.yaml': named(['a']),
      'b.yamlflow.yaml': named(['b']),
      'c.yamlflow.yaml': named(['c']),
    });
    const shards = await shardInto(dir, 4);
    expect(shards.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
    expect(shards[3].log).toContain('Shard 4/4 has no files');
    const merged = await merge(dir, 'shards');
    expect([merged.code, namesIn(merged)]).toEqual([0, ['a', 'b', 'c']]);

    const partial = await merge(dir, 'shards/1', 'shards/3', 'shards/4');
    expect(partial.log).toContain('no report of shard 2/4');
    expect([partial.code, partial.junit.includes('<failure')]).toEqual([1, true]);
  });

  test('a shard that failed before its first flow is not taken for an empty one', async () => {
    const dir = createWorkspace({ 'a.yamlflow.yaml': named(['a']), 'b.yamlflow.yaml': named(['b']) });
    await shardInto(dir, 2);
    await runCommand({
      dir,
      args: ['run', '--shard', '2/2', '--report-dir', 'shards/2', '--ca-file', '#gcp:p/s'],
    });
    expect((await merge(dir, 'shards')).code).toBe(3);
  });

  test('a failure survives the merge with all that explains it', async () => {
    const api = await startApi(() => ({ body: '{"id":71234567890123457}' }));
    const failing = flowOf([
      step('for', 'loop', { loop: 'x' }),
      requestsTo(api)('x', { auth: { bearer: 'tk-1' }, assertions: ['response.body.id == 1'] }),
    ]);
    const dir = createWorkspace({ 'a.yamlflow.yaml': failing, 'b.yamlflow.yaml': named(['b']) });
    const [first] = await shardInto(dir, 2);
    const merged = await merge(dir, 'shards/*/report.json');
    expect(merged.code).toBe(1);
    expect(merged.report[0].nodes).toEqual(JSON.parse(first.read('shards/1/report.json'))[0].nodes);
    expect(merged.junit).toContain('response.body.id = 71234567890123457');
  });

  test.each(['{"a": 1}', '[{"flow_name": "x"}]', '[]', 'no'])('%s is no report to merge', async (content) => {
    expect((await merge(createWorkspace({ 'r.json': content }), 'r.json')).code).toBe(2);
  });
});

test('init writes a flow that runs, and overwrites nothing', async () => {
  const api = await startApi();
  const { dir, read, stdout, code } = await runCommand({
    args: ['init'],
    files: { '.github/workflows/hushflow.yml': 'mine' },
  });
  expect([code, read('.github/workflows/hushflow.yml')]).toEqual([0, 'mine']);
  expect(stdout).toMatch(/wrote {2}flows\/smoke.yamlflow.yaml[^]*kept {3}.github/);
  expect((await runCommand({ dir, args: ['run', '--strict', '--var', `base_url=${api.url}`] })).code).toBe(0);
});
