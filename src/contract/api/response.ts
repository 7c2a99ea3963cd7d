import { toText } from '../../value/json';
import type { Value } from '../../value/value';
import { kindOf, KINDS, kindsOf } from '../dialect/rule';
import type { ObservedCall } from '../types';
import { notJson, type BodyJudge } from '../validator/body';
import { either, shown } from '../validator/wording';
import { bestMatch, isJson, parseMediaType, type MediaType } from './media';
import type { Content, Operation } from './operations';

/** How a response differs from what its operation declares. */
export function responseBreaches({ responses }: Operation, call: ObservedCall, judge: BodyJudge): string[] {
  const { status, contentType, body } = call;
  const declared =
    responses.get(String(status)) ??
    responses.get(`${Math.floor(status / 100)}XX`) ??
    responses.get('default');
  if (!declared)
    return [
      `status: expected ${either([...responses.keys()]) || 'a declared one, of which there is none'}, got ${status}`,
    ];
  if (call.method.toUpperCase() === 'HEAD' || status === 204 || status === 304) return [];

  const empty = body === '' || (body instanceof Uint8Array && body.length === 0);
  const came = contentType ? shown(contentType) : 'none';
  if (declared.length === 0)
    return empty
      ? []
      : [`$: expected no body, as status ${status} declares no content, got one (Content-Type: ${came})`];

  const media = parseMediaType(contentType ?? '');
  const content = bestMatch(declared, media);
  if (content) return bodyBreaches(content, media, body, judge);
  return [
    `Content-Type: expected ${either(declared.map(({ name }) => name))}, got ${came}${empty ? ', and no body' : ''}`,
  ];
}

function bodyBreaches(
  { rule = true, binary, essence }: Content,
  media: MediaType,
  body: Value,
  judge: BodyJudge,
): string[] {
  if (binary) return [];
  const kinds = kindsOf(rule);
  const open = kinds.length === KINDS.length;
  if (isJson(media)) return open && typeof body === 'string' ? [notJson(body)] : judge.breaches(rule, body);
  if (open || /[/+]xml$/.test(media.essence)) return [];

  if (kinds.includes('string')) {
    if (body instanceof Uint8Array || !media.essence.startsWith('text/')) return [];
    const breaches = judge.valueBreaches(rule, toText(body));
    // Text that was parsed as JSON has lost its spacing, and a secret that was altered could not be hidden.
    const altered = breaches.length > 0 && (kindOf(body) === 'object' || kindOf(body) === 'array');
    return altered ? [`$: expected text that meets the schema, got ${shown(body)}`] : breaches;
  }
  // Generators write */* for JSON. Under a type such as text/csv, a schema only describes what the text means.
  const scalar = !kinds.includes('object') && !kinds.includes('array');
  return essence.includes('*') || (scalar && essence === 'text/plain') ? judge.breaches(rule, body) : [];
}
