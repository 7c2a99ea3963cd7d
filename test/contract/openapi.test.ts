import { describe, expect, test } from 'vitest';
import { contractOf, inlineSchema } from './documents';

const get = { get: { responses: { 200: { description: '' } } } };
const json = (schema: unknown) => ({ content: { 'application/json': { schema } } });
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const api = (rest: object) => contractOf({ 'api.json': { openapi: '3.0.3', ...rest } });
const answering = (responses: object, schemas = {}) =>
  api({ paths: { '/a': { get: { responses }, head: { responses } } }, components: { schemas } });

describe('matching', () => {
  const paths = {
    '/{kind}/all': get,
    '/orders/{id}': { ...get, delete: get.get },
    '/orders/{id}.json': get,
    '/orders/new': get,
    '/café': get,
    '/': get,
    '/files': {
      servers: [{ url: '/storage' }],
      ...get,
      put: { ...get.get, servers: [{ url: 'https://up.example' }] },
    },
  };
  const servers = [
    {
      url: 'https://{region}.example/api/{version}/',
      variables: { region: { default: 'eu' }, version: { default: 'v1', enum: ['v1', 'v2'] } },
    },
    { url: '{root}', variables: { root: { default: 'https://old.example/legacy' } } },
    { url: '{scheme}://example.com:{port}/t/{tenant}', variables: { tenant: { default: 'demo' } } },
  ];
  test.each([
    ['GET /api/v1/orders/7?x=1', 'GET /orders/{id}'],
    ['GET /api/v2/orders/new', 'GET /orders/new'],
    ['DELETE /api/v1/orders/new', 'DELETE /orders/{id}'],
    ['GET /api/v1/orders/7.json', 'GET /orders/{id}.json'],
    ['GET /api/v1/orders/a%2Fb', 'GET /orders/{id}'],
    ['GET /api/v1/orders/%zz/', 'GET /orders/{id}'],
    ['GET /api/v1/users/all', 'GET /{kind}/all'],
    ['GET /api/v1/caf%C3%A9', 'GET /café'],
    ['GET /api/v1', 'GET /'],
    ['GET /legacy/orders/7', 'GET /orders/{id}'],
    ['GET /t/acme/orders/7', 'GET /orders/{id}'],
    ['GET /storage/files', 'GET /files'],
    ['PUT /files', 'PUT /files'],
    ['GET /api/v1/files', undefined],
    ['GET /api/v3/orders/7', undefined],
    ['GET /orders/7', undefined],
    ['GET /api/v1/orders/', undefined],
    ['POST /api/v1/orders/7', undefined],
  ])('%s', async (request, operation) => {
    expect((await api({ paths, servers })).call(request)?.operation).toBe(operation);
  });

  test('coverage counts calls, and lists a bounded number of other requests', async () => {
    const { call, coverage } = await api({ paths: { '/a': get, '/b': get } });
    for (const request of ['GET /a', 'GET /a', 'GET /x%2fy?key=1', 'GET /x%2fy']) call(request);
    expect(coverage()).toEqual({
      document: 'api.json',
      operations: [
        { method: 'GET', path: '/a', calls: 2 },
        { method: 'GET', path: '/b', calls: 0 },
      ],
      unmatched: ['GET /x%2fy'],
    });
    for (let n = 0; n < 1000; n++) call(`GET /other/${n}`);
    expect(coverage().unmatched).toHaveLength(200);
  });
});

describe('responses', () => {
  test('the status is looked up exactly, then by range, then as default', async () => {
    const { call } = await answering({
      default: json({ const: 3 }),
      '2xx': json({ const: 2 }),
      200: json({ const: 1 }),
    });
    for (const [index, status] of [200, 201, 500].entries())
      expect(call('GET /a', { status, body: `${index + 1}` })?.breaches).toEqual([]);
  });

  const object = { schema: { required: ['id'] } };
  const responses = {
    200: {
      content: {
        'application/json': object,
        'application/json; v=2': {},
        'text/plain': { schema: { type: 'string', maxLength: 3 } },
        'application/xml': object,
      },
    },
    201: { content: { '*/*': object } },
    202: { description: 'nothing' },
    204: json(object.schema),
    400: {
      content: { 'application/*+json': object, 'image/*': { schema: { type: 'string', format: 'binary' } } },
    },
  };
  test.each([
    [{ type: 'Application/JSON; charset=utf-8', body: '{"id":1}' }, undefined],
    [{ type: 'application/json;v="2"' }, undefined],
    [{ type: 'application/json;v=2', body: 'oops' }, '$: expected JSON, got plain text'],
    [{}, '$.id: expected a value'],
    [{ body: '' }, '$: expected JSON, got an empty body'],
    [{ status: 500 }, 'status: expected 200, 201, 202, 204 or 400, got 500'],
    [{ type: 'text/html' }, 'text/plain or application/xml, got "text/html"'],
    [{ type: '', body: '' }, 'got none, and no body'],
    [{ type: 'text/plain', body: '123' }, undefined],
    [{ type: 'text/plain', body: '1234' }, 'expected at most 3 characters'],
    [{ type: 'application/xml', body: '<a/>' }, undefined],
    [{ status: 201 }, '$.id'],
    [{ status: 201, type: 'text/html', body: '<p>' }, 'got HTML or XML'],
    [{ status: 202, body: '' }, undefined],
    [{ status: 202 }, 'expected no body'],
    [{ status: 204, type: '', body: '' }, undefined],
    [{ status: 400, type: 'application/problem+json' }, '$.id'],
    [{ status: 400, type: 'image/png', body: 'png' }, undefined],
  ])('%j', async (response, breach) => {
    const { call } = await answering(responses);
    expect(call('GET /a', response)?.breaches).toEqual(breach ? [expect.stringContaining(breach)] : []);
  });

  test('HEAD has a status but no body', async () => {
    const { call } = await answering(responses);
    expect(call('HEAD /a', { body: '' })?.breaches).toEqual([]);
    expect(call('HEAD /a', { status: 404, body: '' })?.breaches).toHaveLength(1);
  });
});

describe('schemas', () => {
  const discriminator = { propertyName: 'kind', mapping: { hound: 'Dog' } };
  const schemas = {
    Id: { type: 'integer' },
    User: { properties: { password: { writeOnly: true } } },
    Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator },
    Cat: { allOf: [ref('Pet'), { required: ['lives'] }] },
    Dog: { allOf: [ref('Pet')], properties: { friend: ref('Pet') } },
    Shape: { required: ['kind'], discriminator: { propertyName: 'kind' } },
    Circle: { allOf: [ref('Shape'), { required: ['radius'] }] },
  };
  test.each([
    [{ type: 'string', enum: ['a'], nullable: true }, ['null', '"a"'], ['"b"']],
    [{ ...ref('Id'), nullable: true }, ['null', '1'], ['1.5']],
    [{ allOf: [ref('Id')], nullable: true }, ['null', '1'], ['{}']],
    [{ type: ['integer', 'null'] }, ['null'], ['true']],
    [ref('Id'), ['1.0'], ['null']],
    [{ minimum: 0, exclusiveMinimum: true, maximum: 5, exclusiveMaximum: false }, ['5'], ['0']],
    [{ allOf: [ref('User'), { required: ['id', 'password'] }] }, ['{"id":1}'], ['{}']],
    [{ type: 'string', format: 'house-style', 'java-class': 'A', example: 1 }, ['"a"'], ['1']],
    [
      ref('Pet'),
      ['{"kind":"Cat","lives":9}', '{"kind":"hound"}'],
      ['{"kind":"Cat"}', '{"kind":"eel"}', '{}', '{"kind":"hound","friend":{"kind":"Cat"}}'],
    ],
    [ref('Shape'), ['{"kind":"Circle","radius":1}'], ['{"kind":"Circle"}', '{"kind":"Blob"}']],
    [
      {
        oneOf: [
          { properties: { t: { const: 'a' } }, required: ['x'] },
          { properties: { t: { enum: ['b'] } } },
        ],
        discriminator: { propertyName: 't' },
      },
      ['{"t":"b"}'],
      ['{"t":"a"}'],
    ],
  ])('%j', async (schema, good, bad) => {
    const { call } = await answering({ 200: json(schema) }, schemas);
    for (const body of good) expect(call('GET /a', { body })?.breaches, body).toEqual([]);
    for (const body of bad) expect(call('GET /a', { body })?.breaches, body).toHaveLength(1);
  });

  test("a step's schema may be one of the document's", async () => {
    const files = { 'api.json': { openapi: '3.0.3', components: { schemas } } };
    const schema = await inlineSchema({ $ref: '../api.json#/components/schemas/Pet' }, files);
    expect(schema.check({ kind: 'hound' })).toEqual([]);
    expect(schema.check({ kind: 'Cat' })).toEqual(['$.lives: expected a value (required), got none']);
  });

  test('path items, responses and schemas may lie in other files', async () => {
    const { call } = await contractOf({
      'api/root.yaml':
        'openapi: 3.1.0\npaths:\n  /a: { $ref: paths/a.yaml }\ncomponents: { schemas: { Id: { type: integer } } }',
      'api/paths/a.yaml': 'get: { responses: { 200: { $ref: "../responses.json#/Ok" } } }',
      'api/responses.json': { Ok: json({ items: { $ref: 'root.yaml#/components/schemas/Id' } }) },
    });
    expect(call('GET /a', { body: '[true]' })?.breaches).toEqual(['$[0]: expected an integer, got true']);
  });

  test('a thousand operations whose schemas all lead to one another', async () => {
    const each = (entry: (n: number) => [string, unknown]) =>
      Object.fromEntries(Array.from({ length: 1000 }, (_, n) => entry(n)));
    const { call } = await api({
      paths: each((n) => [`/r${n}/{id}`, { get: { responses: { 200: json(ref(`S${n}`)) } } }]),
      components: {
        schemas: each((n) => [`S${n}`, { properties: { n: { const: n }, next: ref(`S${(n + 1) % 1000}`) } }]),
      },
    });
    expect(call('GET /r999/1', { body: '{"next":{"n":1}}' })?.breaches).toEqual([
      '$.next.n: expected 0, got 1',
    ]);
  });
});
