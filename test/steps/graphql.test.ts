import { expect, test } from 'vitest';
import { startApi } from '../harness/api.js';
import { flowOf, step } from '../harness/flows.js';
import { runFlow } from '../harness/hushflow.js';

test('posts the query and its variables, and shows assertions data and errors', async () => {
  const api = await startApi(() => ({ body: { data: { id: 1 } }, headers: { 'X-Two': ['a', 'b'] } }));
  const template = {
    name: 'base',
    url: api.url,
    query: '{ user(name: "{{ who }}") { id } }',
    headers: { 'X-A': 'base' },
  };
  const steps = [
    step('graphql', 'a', {
      use_request: 'base',
      headers: { 'X-A': 'own' },
      assertions: ['data.id == 1 and errors == nil', 'response.headers["X-Two"] == ["a", "b"]'],
    }),
    step('graphql', 'b', {
      depends_on: 'a',
      use_request: 'base',
      query: 'q',
      variables: '{"who": "{{ who }}", "id": {{ a.response.body.data.id }}}',
    }),
    step('graphql', 'c', {
      depends_on: 'b',
      use_request: 'base',
      query: 'q',
      variables: { id: '{{ a.response.body.data.id }}' },
    }),
  ];
  const { code } = await runFlow(
    flowOf(steps, { variables: { who: 'A"da' } }, { graphql_requests: [template] }),
  );
  expect(code).toBe(0);
  expect(api.requests[0]).toMatchObject({
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-a': 'own' },
  });
  expect(api.requests.map(({ body }) => JSON.parse(body))).toEqual([
    { query: '{ user(name: "A\\"da") { id } }' },
    { query: 'q', variables: { who: 'A"da', id: 1 } },
    { query: 'q', variables: { id: 1 } },
  ]);
});

test('errors that nothing looks at, and variables that are no JSON, are warnings', async () => {
  const api = await startApi(() => ({ body: { errors: [{ message: 'no' }] } }));
  const { code, row } = await runFlow(
    flowOf([step('graphql', 'a', { url: api.url, query: 'q', variables: '{oops' })]),
  );
  expect([code, JSON.parse(api.requests[0].body).variables]).toEqual([0, '{oops']);
  expect(row('a').warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('not valid JSON'),
    expect.stringContaining('GraphQL errors'),
  ]);
});
