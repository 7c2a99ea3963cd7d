import type { HttpResponse } from '../../http';
import { parseJson } from '../../value/json';
import { getKey, ignoringCase, setKey, type Value, type ValueMap } from '../../value/value';
import { headerMap } from './pairs';

const DAY_MS = 86_400_000;

/** Parsed if all of it is JSON, whatever its Content-Type says. */
export function bodyValue(body: string | Uint8Array): Value {
  if (typeof body !== 'string' || !/^\s*[[{"\dtfn-]/.test(body)) return body;
  const parsed = parseJson(body);
  return parsed === undefined ? body : parsed;
}

/** `response`, as expressions see it. Of a repeated header, GraphQL steps give a list and requests the last. */
export function responseValue(response: HttpResponse, body: Value, repeats: 'list' | 'last'): ValueMap {
  const { status, headers, cookies, url, timings, certificate } = response;
  const tenths = (ms: number): number => Math.round(ms * 10) / 10;
  return {
    status,
    body,
    headers: repeats === 'last' ? headerMap(headers) : listingRepeats(headers),
    duration: Math.round(timings.total),
    cookies,
    url: url.href,
    timings: {
      dns: tenths(timings.dns),
      connect: tenths(timings.connect),
      tls: tenths(timings.tls),
      wait: tenths(timings.wait),
      download: tenths(timings.download),
      total: tenths(timings.total),
    },
    ...(certificate && {
      tls: {
        days_left: Math.floor((certificate.validTo.getTime() - Date.now()) / DAY_MS),
        valid_to: certificate.validTo.toISOString(),
        subject: certificate.subject,
        issuer: certificate.issuer,
        protocol: certificate.protocol,
      },
    }),
  };
}

function listingRepeats(headers: HttpResponse['headers']): ValueMap {
  const map: ValueMap = {};
  for (const [name, value] of headers) {
    const before = getKey(map, name);
    setKey(map, name, before === undefined ? value : [before, value].flat());
  }
  return ignoringCase(map);
}
