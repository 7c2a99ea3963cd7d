import { textOrBytes } from '../value/value';

/** The `Content-Type` for a raw body that was given none. */
export function sniffContentType(body: string | Uint8Array): string {
  const text = typeof body === 'string' ? body : textOrBytes(body);
  if (typeof text !== 'string') return 'application/octet-stream';
  const content = text.trimStart();
  if (/^[{[]/.test(content) && isJson(content)) return 'application/json';
  if (/^<(!doctype html|html)/i.test(content)) return 'text/html';
  return /^<[a-z!?]/i.test(content) ? 'application/xml' : 'text/plain';
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
