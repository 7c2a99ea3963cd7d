import { expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { startApi } from '../harness/api.js';
import { flowOf, holds, requestsTo, step } from '../harness/flows.js';
import { runFlow } from '../harness/hushflow.js';

async function startSocket(onConnection) {
  const api = await startApi(() => ({ headers: { 'Set-Cookie': 's=1' } }));
  const received = [];
  new WebSocketServer({ server: api.server }).on('connection', (socket, request) => {
    socket.on('message', (message) => received.push(String(message))).on('error', () => {});
    onConnection(socket, request);
  });
  return {
    api,
    received,
    connect: (keys = {}) => step('ws_connection', 'conn', { url: api.url.replace('http', 'ws'), ...keys }),
  };
}

const send = (name, message, depends_on) =>
  step('ws_send', name, { ws_connection_node_name: 'conn', message, depends_on });
const receive = (name, keys) =>
  step('ws_receive', name, { ws_connection_node_name: 'conn', depends_on: 'conn', ...keys });

test('ws_receive reads the next unread message that matches; the handshake has the cookies', async () => {
  const { api, connect, received } = await startSocket((socket, { headers }) => {
    socket.on('message', () =>
      ['heartbeat', `{"n":1,"cookie":"${headers.cookie}"}`, '{"n":2}'].forEach((text) => socket.send(text)),
    );
  });
  const { code, row } = await runFlow(
    flowOf([
      requestsTo(api)('login'),
      connect({ depends_on: 'login' }),
      send('ask', `{"say": "{{ 'a"b' }}"}`, 'conn'),
      receive('first', { depends_on: 'ask', until: 'json.n > 0', assertions: ['json.cookie == "s=1"'] }),
      receive('second', { depends_on: 'first' }),
      holds('latest', 'conn.index == 2 and conn.message == second.message and conn.connected', {
        depends_on: 'second',
      }),
      send('bye', 'bye', 'latest'),
    ]),
  );
  expect(code).toBe(0);
  expect(row('second').output_data).toEqual({ message: '{"n":2}', json: { n: 2 } });
  expect(row('conn Message 1').output_data).toEqual({ message: 'heartbeat', index: 0, type: 'received' });
  expect(received).toEqual(['{"say": "a\\"b"}', 'bye']);
});

test('ws_message fires for each message, in order', async () => {
  const { connect, received } = await startSocket((socket) =>
    ['a', 'b', 'c'].forEach((text) => socket.send(text)),
  );
  const { code } = await runFlow(
    flowOf([
      connect(),
      step('wait', 'think', { depends_on: 'conn.ws_message', duration_ms: 10 }),
      send('answer', 'got {{ conn.message }}', 'think'),
      receive('end', { until: 'message == "c"' }),
    ]),
  );
  expect([code, received]).toEqual([0, ['got a', 'got b', 'got c']]);
});

test('a handler that fails fails the flow, and one that never ran is skipped', async () => {
  const handler = holds('handler', 'false', { depends_on: 'conn.ws_message' });
  const talking = await startSocket((socket) => socket.send('a'));
  expect((await runFlow(flowOf([talking.connect(), handler, receive('end')]))).code).toBe(1);
  const silent = await startSocket(() => {});
  expect((await runFlow(flowOf([silent.connect(), handler]))).row('handler')).toMatchObject({
    skip_reason: 'no message came on "conn"',
    warnings: [{ message: expect.stringContaining('never ran') }],
  });
});

test.each([
  ['times out', (socket) => socket.send('other'), /1 passed over.*timed out/],
  ['finds the socket closed', (socket) => socket.close(1011), /0 passed over.*1011/],
])('ws_receive fails when it %s', async (_, behave, message) => {
  const { connect } = await startSocket(behave);
  const { code, row } = await runFlow(
    flowOf([connect(), receive('a', { until: 'message == "x"', timeout: '500ms' })]),
  );
  expect(row('a').error).toMatch(message);
  expect(code).toBe(1);
});

test('a flood of unread messages fails the flow', async () => {
  const { connect } = await startSocket((socket) => {
    for (let count = 0; count < 10_100; count++) socket.send('x');
  });
  const steps = [
    connect(),
    step('wait', 'busy', { depends_on: 'conn', duration_ms: 600_000 }),
    receive('a', { depends_on: 'busy' }),
  ];
  const { code, report } = await runFlow(flowOf(steps), {
    env: { NODE_OPTIONS: '--max-old-space-size=256' },
  });
  expect(report[0].error).toContain('more than 10000 messages');
  expect(code).toBe(1);
});
