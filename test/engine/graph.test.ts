import { describe, expect, test } from 'vitest';
import { startApi } from '../harness/api.js';
import { flowOf, holds, requestsTo, step } from '../harness/flows.js';
import { runFlow } from '../harness/hushflow.js';

const wait = (name, depends_on?, keys = {}) => step('wait', name, { depends_on, ...keys });
const fails = (name, depends_on?) => holds(name, 'false', { depends_on });
const skipped = ({ rows }) =>
  rows
    .filter(({ state }) => state === 'Skipped')
    .map(({ name }) => name)
    .sort();

describe('branches', () => {
  test.each([true, false])(
    'a join runs once, and depends_on the if itself runs after it (%s)',
    async (condition) => {
      const run = await runFlow(
        flowOf([
          step('if', 'check', { condition, then: 'yes' }),
          wait('yes', 'check'),
          wait('yes2', 'yes'),
          wait('no', 'check.else'),
          wait('join', ['yes2', 'no']),
          wait('both', ['check.then', 'check.else']),
          wait('after', 'check'),
          wait('last', ['join', 'both', 'after']),
        ]),
      );
      expect(skipped(run)).toEqual(condition ? ['no'] : ['yes', 'yes2']);
      expect(run.rows.filter(({ name }) => name === 'join')).toHaveLength(1);
      expect(run.row(condition ? 'no' : 'yes').skip_reason).toBe(
        `"check" took its ${condition ? 'then' : 'else'} branch`,
      );
      expect(run.row('check').output_data).toEqual({ condition: String(condition), result: condition });
      expect(run.code).toBe(0);
    },
  );

  test('a join does not excuse a later step that is on the branch not taken', async () => {
    const steps = [
      step('if', 'check', { condition: false }),
      wait('join', ['check.then', 'check.else']),
      wait('only', ['check.then', 'join']),
    ];
    expect(skipped(await runFlow(flowOf(steps)))).toEqual(['only']);
  });

  test('the taken branch of another if is no excuse', async () => {
    const run = await runFlow(
      flowOf([
        step('if', 'a', { condition: true }),
        step('if', 'b', { condition: false }),
        wait('x', ['a.then', 'b.then']),
      ]),
    );
    expect(skipped(run)).toEqual(['x']);
  });

  test.each([
    [true, true],
    [true, false],
    [false, true],
  ])('nested ifs join (%s, %s)', async (outer, inner) => {
    const run = await runFlow(
      flowOf([
        step('if', 'a', { condition: outer, then: 'b', else: 'z' }),
        step('if', 'b', { condition: inner, then: 'x', else: 'y' }),
        wait('x'),
        wait('y'),
        wait('z'),
        wait('join', ['x', 'y', 'z']),
      ]),
    );
    expect(run.states.join).toBe('Success');
  });

  test('a step beside a manual_start is parked: skipped, with a warning', async () => {
    const run = await runFlow(
      flowOf([step('manual_start', 'Start'), wait('a', 'Start'), wait('parked', ''), wait('next', 'parked')]),
    );
    expect(skipped(run)).toEqual(['next', 'parked']);
    expect(run.log).toContain('warning: "parked" never runs');
    expect(run.code).toBe(0);
  });

  test.each([[[]], [[step('manual_start', 'Start'), wait('parked')]]])(
    'a flow in which no step ran is not a pass',
    async (steps) => {
      const { code, report, junit } = await runFlow(flowOf(steps));
      expect([code, report[0].status, report[0].error]).toEqual([
        1,
        'failed',
        'no step ran, so nothing was checked',
      ]);
      expect(junit).toContain('<failure');
    },
  );
});

describe('loops', () => {
  test('nest, wait for outside steps, count a doubled edge once, and are followed by what depends on them', async () => {
    const api = await startApi();
    const get = requestsTo(api);
    const { code, rows, row } = await runFlow(
      flowOf([
        step('for', 'outer', { iter_count: '{{ 1 + 1 }}', loop: 'inner' }),
        step('for_each', 'inner', { depends_on: 'outer.loop', items: ['a', { id: '{{ outer.index }}' }] }),
        wait('slow', undefined, { duration_ms: 50 }),
        get('outside', { depends_on: 'slow' }),
        get('body', {
          depends_on: ['inner.loop', 'outside'],
          path: '/{{ outer.index }}/{{ inner.index }}/{{ type(inner.item) }}',
        }),
        get('between', { depends_on: 'inner.then' }),
        get('after', {
          depends_on: ['outer', 'body'],
          path: '/after/{{ outer.totalIterations }}/{{ inner.totalItems }}',
        }),
      ]),
    );
    expect(code).toBe(0);
    expect(api.paths()).toEqual([
      '/outside',
      '/0/0/string',
      '/0/1/map',
      '/between',
      '/1/0/string',
      '/1/1/map',
      '/between',
      '/after/2/2',
    ]);
    expect(row('body').iteration_context).toEqual({
      iteration_path: [1, 1],
      execution_index: 1,
      parent_nodes: [row('outer').node_id, row('inner').node_id],
    });
    expect(row('outer Iteration 2').output_data).toEqual({ index: 1, completed: true });
    expect(row('inner Iteration 2').output_data).toEqual({ item: { id: 1 }, key: 1 });
    expect(new Set(rows.map(({ execution_id }) => execution_id)).size).toBe(rows.length);
  });

  test('several heads take turns, each with its chain, and may be joined', async () => {
    const api = await startApi();
    const get = requestsTo(api);
    await runFlow(
      flowOf([
        step('for', 'loop', { iter_count: 2 }),
        wait('a', 'loop.loop', { duration_ms: 30 }),
        get('a2', { depends_on: 'a' }),
        get('b', { depends_on: 'loop.loop' }),
        get('join', { depends_on: ['a2', 'b'] }),
      ]),
    );
    expect(api.paths()).toEqual(['/a2', '/b', '/join', '/a2', '/b', '/join']);
  });

  test('a head that depends on the body of another loop waits for that loop, and runs in its own only', async () => {
    const api = await startApi();
    const get = requestsTo(api);
    const loops = [
      step('for', 'one', { iter_count: 2, loop: 'a' }),
      step('for', 'two', { iter_count: 3, loop: 'b' }),
    ];
    await runFlow(flowOf([...loops, get('a'), get('b', { depends_on: 'a' })]));
    expect(api.paths()).toEqual(['/a', '/a', '/b', '/b', '/b']);
  });

  test('nested loops that never wait still hear a timeout', async () => {
    const loops = ['a', 'b', 'c', 'd', 'e'].map((name, index, names) =>
      step('for', name, { iter_count: 60, loop: names[index + 1] ?? 'body' }),
    );
    const { report } = await runFlow(
      flowOf([...loops, step('if', 'body', { condition: true })], { timeout: '100ms' }),
    );
    expect(report[0].error).toBe('the flow timed out after 100ms');
  });

  test('an if within a body decides anew in each iteration', async () => {
    const api = await startApi();
    const get = requestsTo(api);
    const check = step('if', 'even', { condition: 'loop.index % 2 == 0', then: 'yes', else: 'no' });
    await runFlow(
      flowOf([step('for', 'loop', { iter_count: 3, loop: 'even' }), check, get('yes'), get('no')]),
    );
    expect(api.paths()).toEqual(['/yes', '/no', '/yes']);
  });

  test('zero iterations skip the body, and what follows still runs', async () => {
    const run = await runFlow(
      flowOf([step('for', 'loop', { iter_count: 0, loop: 'body' }), wait('body'), wait('after', 'loop')]),
    );
    expect([run.code, skipped(run), run.states.after]).toEqual([0, ['body'], 'Success']);
  });

  test('a break is checked after each iteration; an error in it counts as false, with one warning', async () => {
    const { rows, row, code } = await runFlow(
      flowOf([
        step('for', 'a', { iter_count: 9, break_condition: '{{ a.index }} >= 2' }),
        step('for_each', 'b', { items: '{x: 1, y: 2}', break_condition: 'b.item.z.z' }),
      ]),
    );
    expect(code).toBe(0);
    expect(rows.filter(({ name }) => name.startsWith('a Iteration'))).toHaveLength(3);
    expect(row('a').output_data).toEqual({ index: 2, totalIterations: 9 });
    expect(row('b').output_data).toEqual({ item: 2, key: 'y', index: 1, totalItems: 2 });
    expect(row('b').warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('counts as false'),
    ]);
  });

  test('a failure in the body fails the flow', async () => {
    const { code, states } = await runFlow(
      flowOf([
        step('for', 'loop', { iter_count: 5, loop: 'body' }),
        holds('body', 'loop.index < 1'),
        wait('after', 'loop'),
      ]),
    );
    expect(code).toBe(1);
    expect(states).toEqual({
      Start: 'Success',
      body: 'Failure',
      'loop Iteration 1': 'Success',
      'loop Iteration 2': 'Failure',
      loop: 'Canceled',
      after: 'Skipped',
    });
  });

  test('items that are nil get a warning, and those that are no list fail', async () => {
    const nil = await runFlow(flowOf([step('for_each', 'a', { items: 'nil' })]));
    expect([nil.code, nil.row('a').warnings.length]).toEqual([0, 1]);
    expect((await runFlow(flowOf([step('for_each', 'a', { items: '5' })]))).code).toBe(1);
  });
});

describe('failure and clean-up', () => {
  test('the first failure cancels what is running and starts nothing more', async () => {
    const { states, row } = await runFlow(
      flowOf([wait('slow', undefined, { duration_ms: 600_000 }), fails('bad'), wait('next', 'slow')]),
    );
    expect(states).toEqual({ Start: 'Success', bad: 'Failure', slow: 'Canceled', next: 'Skipped' });
    expect(row('next').skip_reason).toBe('"bad" failed');
  });

  test('always runs after a failure, unless what it needs was never produced', async () => {
    const api = await startApi(({ path }) => ({ body: path === '/made' ? { id: 7 } : {} }));
    const get = requestsTo(api);
    const remove = (name, source, depends_on) =>
      get(name, { always: true, depends_on, path: `/delete/{{ ${source}.response.body.id }}` });
    const { states, code, row } = await runFlow(
      flowOf([
        get('made'),
        get('broken', { depends_on: 'made', assertions: ['false'] }),
        get('never', { depends_on: 'broken' }),
        remove('a', 'made', 'never'),
        remove('b', 'broken', 'a'),
        remove('c', 'never', 'b'),
        get('ordinary', { depends_on: 'a' }),
      ]),
    );
    expect(api.paths()).toEqual(['/made', '/broken', '/delete/7']);
    expect(states).toMatchObject({ a: 'Success', b: 'Skipped', c: 'Skipped', ordinary: 'Skipped' });
    expect(row('c').skip_reason).toBe('it needs never.response.body.id, which was never produced');
    expect(code).toBe(1);
  });

  test('always stays off a branch that was not taken, but not where that is only one of its inputs', async () => {
    const run = await runFlow(
      flowOf([
        step('if', 'check', { condition: false, then: 'optional' }),
        wait('optional'),
        fails('bad', 'check'),
        wait('direct', 'check.then', { always: true }),
        wait('further', 'optional', { always: true }),
        wait('mixed', ['optional', 'bad'], { always: true }),
      ]),
    );
    expect(skipped(run)).toEqual(['direct', 'further', 'optional']);
  });

  test("clean-up in a loop never uses an earlier iteration's value, and a slip in it is no reason to skip", async () => {
    const api = await startApi(() => ({ body: { id: 7 } }));
    const get = requestsTo(api);
    const loop = step('for_each', 'loop', { items: [{ id: 1 }, { id: 2 }], loop: 'ready' });
    const remove = (path) => get('remove', { depends_on: 'make', always: true, path });
    const body = [holds('ready', 'loop.index == 0'), get('make', { depends_on: 'ready' })];
    await runFlow(flowOf([loop, ...body, remove('/delete/{{ make.response.body.id }}')]));
    expect(api.paths()).toEqual(['/make', '/delete/7']);
    expect((await runFlow(flowOf([loop, ...body, remove('/{{ loop.itme.id }}')]))).states.remove).toBe(
      'Failure',
    );
  });

  test('a clean-up loop runs in full, and a clean-up that fails fails the flow', async () => {
    const api = await startApi();
    const loop = step('for', 'loop', { depends_on: 'bad', always: true, iter_count: 2, loop: 'body' });
    await runFlow(flowOf([fails('bad'), loop, requestsTo(api)('body')]));
    expect(api.requests).toHaveLength(2);
    expect(
      (await runFlow(flowOf([wait('a'), holds('b', 'false', { always: true, depends_on: 'a' })]))).code,
    ).toBe(1);
  });

  test("a flow's timeout cancels its steps, and clean-up still runs", async () => {
    const steps = [wait('slow', undefined, { duration_ms: 600_000 }), wait('tidy', 'slow', { always: true })];
    const { code, states, report } = await runFlow(flowOf(steps, { timeout: '100ms' }));
    expect([code, states.slow, states.tidy, report[0].error]).toEqual([
      1,
      'Canceled',
      'Success',
      'the flow timed out after 100ms',
    ]);
  });

  test.each([
    ['the input', {}, {}, ['--timeout', '100ms']],
    ['a variable', {}, { variables: { timeout: 0.1 } }, []],
    ['its own key', { timeout: '100ms' }, { variables: { timeout: 600 } }, []],
  ])('a step is bounded by %s, and a wait is not', async (_, keys, flow, args) => {
    const api = await startApi(() => undefined);
    const { states, row } = await runFlow(
      flowOf(
        [
          wait('pause', undefined, { duration_ms: 200 }),
          requestsTo(api)('a', { depends_on: 'pause', ...keys }),
        ],
        flow,
      ),
      { args },
    );
    expect(states.pause).toBe('Success');
    expect(row('a').error).toBe(`the request to 127.0.0.1:${api.port} timed out after 100ms`);
  });
});

test('ready steps run at once, up to 64 requests', async () => {
  let [open, most] = [0, 0];
  let release;
  const full = new Promise((resolve) => (release = resolve));
  const api = await startApi(async () => {
    most = Math.max(most, ++open);
    if (open === 64) setTimeout(release, 100);
    await full;
    open--;
    return {};
  });
  const { code } = await runFlow(
    flowOf(Array.from({ length: 100 }, (_, index) => requestsTo(api)(`r${index}`))),
  );
  expect([code, most, api.requests.length]).toEqual([0, 64, 100]);
});

test('flows run in the order of run, share nothing, and are skipped after a failed dependency', async () => {
  const flows = [
    { name: 'a', steps: [step('if', 'seen', { condition: true })], variables: { own: 1 } },
    { name: 'b', steps: [holds('alone', 'has("seen") or has("own")')] },
    { name: 'c', steps: [wait('x')] },
    { name: 'd', steps: [wait('x')] },
    { name: 'unlisted', steps: [wait('x')] },
  ];
  const run = [
    { flow: 'c', depends_on: 'b' },
    { flow: 'b', depends_on: ['a'] },
    { flow: 'a' },
    { flow: 'd' },
  ];
  const { report, code, junit } = await runFlow({ flows, run });
  expect(report.map(({ flow_name, status }) => `${flow_name} ${status}`)).toEqual([
    'a success',
    'b failed',
    'c skipped',
    'd success',
  ]);
  expect(report[2]).toMatchObject({
    flow_id: '',
    started_at: '0001-01-01T00:00:00Z',
    duration: 0,
    nodes: null,
    error: 'dependency "b" failed',
  });
  expect(junit).toContain('<skipped message="dependency &quot;b&quot; failed">');
  expect(code).toBe(1);
});
