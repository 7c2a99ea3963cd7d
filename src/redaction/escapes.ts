/**
 * Encoders disagree on which characters to escape and how to spell each, so no list of encoded forms is
 * complete. Instead the text is unescaped, and what is found there is traced back to where it stood.
 */
export interface Unescaped {
  text: string;
  /** Where a stretch of `text` stood in the original. */
  origin(start: number, end: number): { start: number; end: number };
}

export interface Escaping {
  /** Text without this character is passed over. */
  sign: string;
  pattern: RegExp;
  decode(escape: string): string;
}

const PERCENT =
  '%[cd][\\da-f]%[89ab][\\da-f]|%e[\\da-f](?:%[89ab][\\da-f]){2}|%f[0-4](?:%[89ab][\\da-f]){3}|%[\\da-f]{2}';

function decodePercent(escape: string): string {
  if (escape === '+') return ' ';
  if (escape.length === 3) return String.fromCharCode(parseInt(escape.slice(1), 16));
  return Buffer.from(escape.replaceAll('%', ''), 'hex').toString();
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };

function decodeBackslash(escape: string): string {
  if (escape.length === 2) return CONTROLS[escape.charAt(1)] ?? escape.charAt(1);
  return codePoint(parseInt(escape.slice(2).replace('{', ''), 16)) ?? escape;
}

/** The names of U+00A0 to U+00FF, in order. */
const LATIN_ENTITIES = (
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute ' +
  'micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig ' +
  'Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash ' +
  'Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ' +
  'ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc ' +
  'uuml yacute thorn yuml'
).split(' ');

const ENTITIES = new Map([
  ...Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    sol: '/',
    plus: '+',
    equals: '=',
    euro: '€',
  }),
  ...LATIN_ENTITIES.map((name, index): [string, string] => [name, String.fromCharCode(0xa0 + index)]),
]);

function decodeEntity(escape: string): string {
  const name = escape.slice(1, -1);
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? escape;
  return codePoint(Number(name.replace('#', '0'))) ?? escape;
}

function codePoint(code: number): string | undefined {
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export const ESCAPINGS: readonly Escaping[] = [
  {
    sign: '\\',
    pattern: /\\(?:u[\da-fA-F]{4}|u\{[\da-fA-F]{1,6}\}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|[^])/g,
    decode: decodeBackslash,
  },
  { sign: '%', pattern: new RegExp(PERCENT, 'gi'), decode: decodePercent },
  { sign: '+', pattern: new RegExp(`${PERCENT}|\\+`, 'gi'), decode: decodePercent },
  { sign: '&', pattern: /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,6});/gi, decode: decodeEntity },
  // Mail, PEM and the base64 command wrap long lines.
  { sign: '\n', pattern: /\r?\n(?<=[\w+/-]{60}\r?\n)/g, decode: () => '' },
];

export const MAY_HOLD_ESCAPES = /[\\%+&\n]/;

/** `undefined` when there is nothing to unescape. */
export function unescape(source: string, escaping: Escaping): Unescaped | undefined {
  if (!source.includes(escaping.sign)) return undefined;
  const text = source.replace(escaping.pattern, escaping.decode);
  if (text === source) return undefined;
  // Most text holds no secret, and nothing in it is ever traced.
  let origin: Unescaped['origin'] | undefined;
  return { text, origin: (start, end) => (origin ??= tracer(source, escaping))(start, end) };
}

function tracer(source: string, { pattern, decode }: Escaping): Unescaped['origin'] {
  const ends: number[] = [];
  const shifts: number[] = [];
  let shift = 0;
  let vanishes = false;
  for (const { 0: escape, index } of source.matchAll(pattern)) {
    const { length } = decode(escape);
    vanishes = length === 0;
    shift += escape.length - length;
    ends.push(index + escape.length - shift);
    shifts.push(shift);
  }

  const trace = (offset: number): number => {
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return offset + (shifts[low - 1] ?? 0);
  };
  // What has vanished just after a stretch is no part of it.
  return (start, end) => ({ start: trace(start), end: vanishes ? trace(end - 1) + 1 : trace(end) });
}
