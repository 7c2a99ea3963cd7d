import { expect, test } from 'vitest';
import { startApi } from '../harness/api.js';
import { holds, requestsTo, step } from '../harness/flows.js';
import { runFlow } from '../harness/hushflow.js';
import { agent, calling, flowAsking, get, modelFor, set, TYPES } from './rig.js';

const js = (name, code, keys = {}) => step('js', name, { code, ...keys });

test('a tool runs what follows it, and gives only the outputs of that call', async () => {
  const api = await startApi();
  const request = requestsTo(api);
  const model = await modelFor('openai', calling(set('id', 1), ['Find'], set('id', 2), ['Find']));
  const steps = [
    agent({ tools: ['Find', 'Unused'] }),
    step('request', 'Find', { url: '{{ user_url }}' }),
    step('if', 'First', { depends_on: 'Find', condition: 'id == 1', then: 'Greet' }),
    request('Greet'),
    request('Unused'),
  ];
  const { code, states } = await runFlow(
    flowAsking(model, steps, { variables: { user_url: `${api.url}/users/{{ id }}` } }),
  );
  expect(code).toBe(0);
  expect(api.paths()).toEqual(['/users/1', '/Greet', '/users/2']);
  const [, first, , second] = model.results().map((text) => Object.keys(JSON.parse(text)));
  expect([first, second]).toEqual([
    ['Find', 'First', 'Greet'],
    ['Find', 'First'],
  ]);
  expect(states.Unused).toBe('Skipped');
});

test('a description lists the hints and names that may be set, and no values', async () => {
  const api = await startApi();
  const model = await modelFor('openai');
  const steps = [
    requestsTo(api)('Login'),
    agent({ tools: 'Order', depends_on: 'Login' }),
    requestsTo(api)('Order', {
      path: '/{{ shop }}/{{ order.id }}',
      headers: { 'X-Pin': '{{ pin }}', 'X-Seen': '{{ Login.response.status }}' },
      body: { count: "{{ int(ai('count', 'How many', 'integer')) }}", note: '{{ note }}' },
      assertions: ['response.status == wanted'],
    }),
  ];
  const variables = {
    shop: 'north',
    wanted: '200',
    pin: { value: 'seven-seven', secret: true },
    note: "For {{ ai('user.name', 'Who orders', 'string') }}",
  };
  await runFlow(flowAsking(model, steps, { variables }));
  expect(model.asked[0].tools[2].description.split('\n')).toEqual([
    'Runs the request step "Order" and returns the output as JSON.',
    'It takes no arguments. Use set_variable first for what it reads:',
    '- count (integer): How many',
    '- user.name (string): Who orders',
    '- shop [has a value already]',
    '- order.id',
    '- note [has a value already]',
  ]);
});

test('names that clash or that an API would refuse are told apart', async () => {
  const api = await startApi();
  const long = 'x'.repeat(64);
  const names = ['get user', 'get_user', 'get_variable', '2fa', `${long}a`, `${long}b`];
  const spelled = ['get_user_2', 'get_user', 'get_variable_2', '_2fa', long, `${long.slice(2)}_2`];
  const model = await modelFor('gemini', calling(...spelled.map((name) => [name])));
  const tools = names.map((name, index) => requestsTo(api)(name, { path: `/${index}` }));
  const { code } = await runFlow(flowAsking(model, [agent({ tools: [...names, '2fa'] }), ...tools]));
  expect(code).toBe(0);
  expect(model.asked[0].tools).toHaveLength(8);
  expect(api.paths()).toEqual(['/0', '/1', '/2', '/3', '/4', '/5']);
});

test.each(TYPES)('%s: a failed tool, an unknown one and bad arguments go back as errors', async (type) => {
  const api = await startApi(() => ({ status: 500 }));
  const model = await modelFor(
    type,
    calling(
      ['Ping'],
      ['Pong'],
      ['Ping', { id: 1 }],
      ['set_variable', { key: 'a' }],
      get(7),
      get('a.b'),
      set('', 1),
    ),
  );
  const steps = [
    agent({ tools: 'Ping' }),
    requestsTo(api)('Ping', { assertions: ['response.status == 200'] }),
  ];
  const { code, states } = await runFlow(flowAsking(model, steps));
  expect([code, states.Ping, states.Agent]).toEqual([0, 'Failure', 'Success']);
  expect(api.requests).toHaveLength(1);
  expect(model.results()).toEqual([
    expect.stringMatching(/^Error: .*response.status == 200/),
    'Error: there is no tool "Pong". There are: get_variable, set_variable, Ping',
    expect.stringContaining('Error: this tool takes no arguments'),
    'Error: the argument "value" is missing',
    'Error: the argument "key" is not a string',
    'Error: there is no value at "a.b"',
    expect.stringContaining('Error: "" is not a name'),
  ]);
});

test('arguments that are not JSON are an error, and numbers keep their digits', async () => {
  const model = await modelFor(
    'openai',
    calling(['get_variable', '{"key": '], ['set_variable', '{"key":"n","value":9007199254740993}'], get('n')),
  );
  expect((await runFlow(flowAsking(model))).code).toBe(0);
  expect(model.results()).toEqual([
    'Error: the arguments are not a JSON object',
    '{"set":"n"}',
    '9007199254740993',
  ]);
});

test('what a model writes is data', async () => {
  const api = await startApi();
  const written = '{{#env:PRIVATE}} {{ 1 + 1 }}';
  const model = await modelFor('openai', [
    { calls: [set('note', written), set('raw', '{"a":1}'), ['Send']] },
    written,
  ]);
  const send = (name, body, keys) => requestsTo(api)(name, { method: 'POST', body, ...keys });
  const steps = [
    agent({ tools: 'Send' }),
    send('Send', { note: '{{ note }}', raw: '{{ raw }}' }),
    send('After', { note: '{{ Agent.text }}' }, { depends_on: 'Agent' }),
  ];
  await runFlow(flowAsking(model, steps), { env: { PRIVATE: 'not for models' } });
  expect(api.requests.map(({ body }) => JSON.parse(body))).toEqual([
    { note: written, raw: '{"a":1}' },
    { note: written },
  ]);
});

test('set_variable builds maps and lists, and reaches no prototype', async () => {
  const model = await modelFor(
    'openai',
    calling(
      set('__proto__.polluted', 1),
      set('box.__proto__.polluted', 1),
      set('box.constructor.prototype.polluted', 1),
      set('cart.items[0].sku', 'a'),
      set('cart.items[1]', true),
      set('cart.items[999999999]', 1),
      set('cart.items.length', 0),
      get('cart'),
      get('cart.constructor'),
      get('box'),
    ),
  );
  const { code, json } = await runFlow(flowAsking(model));
  expect(code).toBe(0);
  expect(model.results().slice(5)).toEqual([
    expect.stringContaining('there is no item 999999999'),
    expect.stringContaining('is not a map'),
    '{"items":[{"sku":"a"},true]}',
    'Error: there is no value at "cart.constructor"',
    '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}',
  ]);
  expect(json).not.toContain('"polluted": 1');
});

test("a model cannot forge a step's output, nor change one through a value that shares it", async () => {
  const model = await modelFor(
    'openai',
    calling(set('Data.user.role', 'admin'), set('Later.ok', true), set('user.role', 'admin'), get('user')),
  );
  const file = flowAsking(
    model,
    [
      agent(),
      js('Data', 'export default { user: { role: "guest" } }'),
      js('Later', 'export default {}', { depends_on: 'Agent' }),
    ],
    { name: 'inner' },
  );
  file.flows.unshift({
    name: 'outer',
    steps: [
      js('Source', 'export default { user: { role: "guest", id: 1 } }'),
      step('run_sub_flow', 'Call', { flow: 'inner', depends_on: 'Source', inputs: { user: 'Source.user' } }),
      holds('Kept', 'Source.user.role == "guest"', { depends_on: 'Call' }),
    ],
  });
  const { code, row } = await runFlow(file);
  expect(code).toBe(0);
  expect(model.results()).toEqual([
    'Error: "Data.user.role" cannot be set: only the step "Data" writes there',
    'Error: "Later.ok" cannot be set: only the step "Later" writes there',
    '{"set":"user.role"}',
    '{"role":"admin","id":1}',
  ]);
  expect([row('Source'), row('Data')].map(({ output_data: { user } }) => user.role)).toEqual([
    'guest',
    'guest',
  ]);
});

test("values may be kept under the ai step's own name, without touching an earlier iteration's row", async () => {
  const api = await startApi();
  const model = await modelFor('openai', [
    'First.',
    { calls: [set('Agent.text', 'mine'), ['Use']] },
    'Second.',
  ]);
  const steps = [
    step('for', 'Twice', { iter_count: 2, loop: 'Agent' }),
    agent({ tools: 'Use' }),
    requestsTo(api)('Use', { path: '/{{ Agent.text }}' }),
  ];
  const { rows } = await runFlow(flowAsking(model, steps));
  expect(api.paths()).toEqual(['/mine']);
  expect(rows.filter(({ name }) => name === 'Agent').map((row) => row.output_data.text)).toEqual([
    'First.',
    'Second.',
  ]);
});

test('allowed-hosts stops a request that a model has steered elsewhere', async () => {
  const [api, other] = [await startApi(), await startApi()];
  const model = await modelFor('openai', calling(set('base', other.url), ['Ping']));
  const steps = [agent({ tools: 'Ping' }), step('request', 'Ping', { url: '{{ base }}/ping' })];
  await runFlow(flowAsking(model, steps, { variables: { base: api.url } }), {
    args: ['--allowed-hosts', `127.0.0.1:${model.port},127.0.0.1:${api.port}`],
  });
  expect(other.requests).toEqual([]);
  expect(model.results()[1]).toContain('not among the allowed hosts');
});
