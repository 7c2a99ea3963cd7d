import { expect, test } from 'vitest';
import { readRows } from '../../src/flow/rows';
import { decodeFile } from '../../src/flow/text/decode';
import { startApi } from '../harness/api.js';
import { runFlow } from '../harness/hushflow.js';

const read = (name: string, content: string | Buffer) => readRows(decodeFile(name, Buffer.from(content)));

test.each([
  ['clean', 'name,zip\nZoë,00420\nBo,\n'],
  ['a byte-order mark and CRLF', '\ufeffname,zip\r\nZoë,00420\r\nBo,'],
  ['UTF-16 with tabs', Buffer.from('\ufeffname\tzip\r\nZoë\t00420\r\nBo\t\r\n', 'utf16le')],
  ['semicolons and quotes', '"name";"zip"\n"Zoë";"00420"\n"Bo";""\n'],
  ['a sep= line', 'sep=:\nname:zip\nZoë:00420\nBo:\n'],
  ['blank rows', '\n,\nname,zip\n\nZoë,00420\n  \n,\nBo,\n\n'],
  ['padding', ' name , zip\nZoë , "00420"\nBo, \n'],
  ['empty columns at the end', 'name,zip,,\nZoë,00420,,\nBo,,,\n'],
  ['a separator after each row', 'name,zip\nZoë,00420,\nBo,,\n'],
])('CSV: %s', async (_, content) => {
  expect(await read('rows.csv', content)).toEqual([
    { name: 'Zoë', zip: '00420' },
    { name: 'Bo', zip: '' },
  ]);
});

test.each([
  ['a,b\n"x\n""y"", z", 1 \n', [{ a: 'x\n"y", z', b: ' 1 ' }]],
  ['id;name;price, net\n1;a;1,50\n', [{ id: '1', name: 'a', 'price, net': '1,50' }]],
  ['id\n1\n"2,3"\n', [{ id: '1' }, { id: '2,3' }]],
  ['__proto__\n{{ x }}\n', [{ ['__proto__']: '{{ x }}' }]],
])('cells stay as they are: %j', async (content, rows) => {
  expect(await read('rows.csv', content)).toEqual(rows);
});

test('JSON keeps its types and digits', async () => {
  expect(await read('rows.JSON', '[{"id":71234567890123457,"tags":[true]}]')).toEqual([
    { id: 71234567890123457n, tags: [true] },
  ]);
});

test.each([
  ['r.csv', 'a,b\n"1\n",2\n\n3\n', 5, 'line 5 of r.csv has 1 cell, but the header names 2 columns'],
  ['r.csv', 'sep=;\na;b\n1;2;3\n', 3, 'has 3 cells'],
  ['r.csv', 'a,b\n1,2\n1,5,\n', 3, 'has 3 cells'],
  ['r.csv', 'a,b,a\n1,2,3\n', 1, 'names two columns "a"'],
  ['r.csv', 'a,,c\n1,2,3\n', 1, 'gives column 2 no name'],
  ['r.csv', 'a,b,\n1,2,3\n', 1, 'gives column 3 no name'],
  ['r.csv', 'Users\na;b\n1;2\n', 1, 'looks like a title'],
  ['r.csv', 'Users,\n\na,b\n1,2\n', 1, 'looks like a title'],
  ['r.csv', 'a;b, c\n1;2,5\n', 1, 'could be separated by "," or by ";"'],
  ['r.csv', 'a,b\n1,"2\n3,4\n', 2, 'never closed'],
  ['r.csv', 'a,b\n"1,2\n"3",4\n', 2, 'stray quote'],
  ['r.csv', 'a,b\n,\n', 1, 'r.csv has no rows'],
  ['r.csv', '', 1, 'r.csv has no rows'],
  ['r.json', '[]', 1, 'r.json has no rows'],
  ['r.json', '{"a":1}', 1, 'not a list of rows'],
  ['r.json', '[\n{},\n[]\n]', 3, 'row 2 of r.json is not an object'],
  ['r.json', '[\n{"a":1},\n]', 3, 'not valid JSON'],
  ['r.json', '[{"a":1,\n"a":2}]', 2, 'the key "a" is repeated'],
  ['r.yaml', '- a: 1', undefined, 'not a kind of file'],
])('%s %j is refused', async (name, content, line, message) => {
  const fault = await read(name, content).catch((error) => error);
  expect(fault).toMatchObject({ kind: 'file', message: expect.stringContaining(message) });
  expect(fault.span?.file.position(fault.span.start).line).toBe(line);
});

const flowOver = (url: string) => ({
  flows: [
    {
      name: 'zips',
      data: 'rows.csv',
      steps: [
        { request: { name: 'get', url: `${url}/{{ row.zip }}`, assertions: ['response.status == 200'] } },
      ],
    },
  ],
});

test('each row runs and is reported by itself', async () => {
  const api = await startApi(({ path }) => ({ status: path === '/0' ? 404 : 200 }));
  const run = await runFlow(flowOver(api.url), { files: { 'rows.csv': 'name;zip\na;00420\nb;0\nc;7\n' } });
  expect(run.code).toBe(1);
  expect(api.paths()).toEqual(['/00420', '/0', '/7']);
  expect(run.rows.filter(({ name }) => name === 'get').map(({ state }) => state)).toEqual([
    'Success',
    'Failure',
    'Success',
  ]);
  expect(run.junit).toContain('zips [row 2]');
});

test('a ragged row stops the run before any request', async () => {
  const api = await startApi();
  const run = await runFlow(flowOver(api.url), { files: { 'rows.csv': 'name,zip\na,1\nb\n' } });
  expect(run.code).toBe(2);
  expect(run.log).toContain('rows.csv:3');
  expect(api.requests).toEqual([]);
});
