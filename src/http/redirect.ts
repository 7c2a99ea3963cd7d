import { Fault } from '../problem/fault';
import { headerValue } from './headers';
import { isHttp, withUrlCredential } from './hop';
import type { Header, Hop, HttpRequest } from './types';

const MAX_REDIRECTS = 9;
const STATUSES = new Set([301, 302, 303, 307, 308]);
const OF_THE_ORIGIN = new Set(['Authorization', 'Proxy-Authorization', 'Cookie', 'Host']);
const OF_THE_BODY = new Set(['Content-Type', 'Content-Encoding', 'Content-Language', 'Content-Location']);

/** The hop that a response asks for, if it is a redirect. `followed` counts the earlier ones. */
export function redirected(
  hop: Hop,
  response: { status: number; headers: readonly Header[] },
  followed: number,
  secrets: Pick<HttpRequest, 'holdsSecret'>,
): Hop | undefined {
  const { status } = response;
  const location = STATUSES.has(status) && headerValue(response.headers, 'Location');
  if (!location) return undefined;

  const url = URL.canParse(location, hop.url.href) ? new URL(location, hop.url) : undefined;
  if (!url || !isHttp(url)) {
    throw new Fault('request', `${hop.url.host} redirected to "${location}", which is no HTTP URL`, {
      hint: 'Set follow_redirects: false to assert on the redirect itself.',
    });
  }
  if (followed >= MAX_REDIRECTS) {
    throw new Fault('limit', `too many redirects: gave up after ${MAX_REDIRECTS}, at ${hop.url.host}`, {
      hint: 'This is usually a loop. Set follow_redirects: false to see where the first one leads.',
    });
  }

  let { method, headers, body } = hop;
  if (status < 307) {
    if (method !== 'HEAD') method = 'GET';
    headers = headers.filter(([name]) => !OF_THE_BODY.has(name));
    body = undefined;
  }
  if (url.origin !== hop.url.origin) {
    if (body?.length && secrets.holdsSecret(body)) {
      throw new Fault(
        'request',
        `${hop.url.origin} answered ${status} to have the body, which holds a secret, sent on to ${url.origin}`,
        { hint: 'Secrets do not follow a redirect to another origin. If you trust it, request it directly.' },
      );
    }
    headers = headers.filter(([name, value]) => !OF_THE_ORIGIN.has(name) && !secrets.holdsSecret(value));
  }
  return withUrlCredential({ method, url, headers, body });
}
