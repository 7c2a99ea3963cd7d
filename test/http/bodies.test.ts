import { expect, test } from 'vitest';
import { encodeMultipart, sniffContentType } from '../../src/http';

const parsed = ({ contentType, body }: { contentType: string; body: Uint8Array }) =>
  new Response(body, { headers: { 'content-type': contentType } }).formData();

test.each([
  [' \n{"a": 1}', 'application/json'],
  [Buffer.from('[1]'), 'application/json'],
  ['{"a": }', 'text/plain'],
  ['7', 'text/plain'],
  ['<!DOCTYPE HTML>', 'text/html'],
  ['<Html>', 'text/html'],
  ['<?xml?>', 'application/xml'],
  ['<a/>', 'application/xml'],
  ['<3', 'text/plain'],
  [Buffer.from([0xff, 0]), 'application/octet-stream'],
])('%j is %s', (body, type) => {
  expect(sniffContentType(body)).toBe(type);
});

test('multipart carries text and files', async () => {
  const content = new Uint8Array([0, 255, 13, 10]);
  const form = await parsed(
    await encodeMultipart([
      { name: 'note', text: 'é\r\n--' },
      { name: 'file', filename: 'zoë.PNG', content },
      { name: 'file', filename: 'json', content },
    ]),
  );
  const files = form.getAll('file') as File[];
  expect(form.get('note')).toBe('é\r\n--');
  expect(files.map(({ name, type }) => `${name} ${type}`)).toEqual([
    'zoë.PNG image/png',
    'json application/octet-stream',
  ]);
  expect(new Uint8Array(await files[0].arrayBuffer())).toEqual(content);
});

test('a name cannot break out of its header', async () => {
  const { body } = await encodeMultipart([{ name: 'a"\r\nX: 1\\', text: '' }]);
  expect(Buffer.from(body).toString()).toContain('name="a%22%0D%0AX: 1\\\\"\r\n\r\n');
});

test.each([
  ['multipart/form-data', /^multipart\/form-data; boundary=([\w-]+)$/],
  ['multipart/mixed; charset=utf-8;', /^multipart\/mixed; charset=utf-8; boundary=([\w-]+)$/],
  ['multipart/form-data; boundary=', /^multipart\/form-data; boundary=([\w-]+)$/],
  ['Multipart/Related; Boundary="my own"', /^Multipart\/Related; Boundary="(my own)"$/],
  ['application/json', /^multipart\/form-data; boundary=([\w-]+)$/],
])('a hand-written %s ends up with one boundary', async (own, shape) => {
  const { contentType, body } = await encodeMultipart([], own);
  expect(Buffer.from(body).toString()).toBe(`--${shape.exec(contentType)?.[1]}--\r\n`);
});
