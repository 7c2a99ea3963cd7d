import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * A loopback server for one test. `reply(request, response)` returns `{status, headers, body}`, where a body
 * that is neither text nor bytes goes as JSON, or returns nothing and writes the response itself.
 */
export async function startApi(reply = () => ({ body: { ok: true } })) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const bytes = await buffer(incoming).catch(() => Buffer.alloc(0));
    const { method, url, headers, rawHeaders } = incoming;
    const request = {
      method,
      url,
      path: url.split('?')[0],
      headers,
      rawHeaders,
      bytes,
      body: bytes.toString(),
    };
    requests.push(request);
    const answer = await reply(request, response);
    if (!answer) return;
    const { status = 200, body = '' } = answer;
    const literal = typeof body === 'string' || body instanceof Uint8Array;
    response.writeHead(status, {
      ...(literal ? {} : { 'Content-Type': 'application/json' }),
      ...answer.headers,
    });
    response.end(literal ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address();
  return {
    url: `http://127.0.0.1:${port}`,
    port,
    server,
    requests,
    paths: () => requests.map(({ path }) => path),
  };
}
