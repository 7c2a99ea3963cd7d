import { domainToASCII } from 'node:url';
import type { Format } from 'ajv';
import { fullFormats } from 'ajv-formats/dist/formats.js';

/** Formats that say how a value is stored or shown. `int64` is checked too, but on the exact digits. */
export const UNCHECKED_FORMATS = ['int64', 'float', 'double', 'decimal', 'password', 'binary'];

function meets(name: keyof typeof fullFormats, text: string): boolean {
  const format = fullFormats[name];
  return format instanceof RegExp ? format.test(text) : typeof format === 'function' && format(text);
}

/** The international formats allow a letter of any script where the plain ones allow a Latin one. */
function latinised(text: string): string {
  return text.replace(/[^\0-\x9f]/gu, 'a');
}

export const FORMATS: Record<string, Format> = {
  ...Object.fromEntries(Object.entries(fullFormats).filter(([name]) => !UNCHECKED_FORMATS.includes(name))),
  // The library's `byte` passes any text with one good line, and its `url` refuses private hosts.
  byte: (text) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text),
  url: (text) => /^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text) && URL.canParse(text),
  iri: (text) => meets('uri', latinised(text)),
  'iri-reference': (text) => meets('uri-reference', latinised(text)),
  'idn-email': (text) => meets('email', latinised(text)),
  'idn-hostname': (text) => meets('hostname', domainToASCII(text)),
};
