// Shares nothing with the redactor, and works the other way round: it decodes whatever might be encoded,
// and looks for any ten letters and digits in a row of a secret, in any case.
import { XMLValidator } from 'fast-xml-parser';
import { expect } from 'vitest';

const FRAGMENT = 10;
const DEPTH = 3;

function* fragmentsOf(text) {
  for (const run of new Set(text.toLowerCase().match(/[a-z\d]{10,}/g))) {
    for (let at = 0; at + FRAGMENT <= run.length; at++) yield run.slice(at, at + FRAGMENT);
  }
}

function decodingsOf(text) {
  const character = (code) => String.fromCharCode(code);
  const unescaped = text
    .replace(/(?:%|\\+u00|\\+x)([\da-f]{2})|&#x([\da-f]{2});/gi, (_, a, b) => character(parseInt(a ?? b, 16)))
    .replace(/&#(\d+);/g, (_, code) => character(code));
  const decoded = unescaped === text ? [] : [...new Set(unescaped.match(/[\w+/%&#;\\-]{10,}/g))];
  for (const run of new Set(text.match(/[\w+/-]{14,}/g))) {
    for (const skip of [0, 1, 2, 3]) decoded.push(Buffer.from(run.slice(skip), 'base64').toString('latin1'));
  }
  for (const run of new Set(text.match(/(?:[\da-f]{2} ?){10,}[\da-f]?/gi))) {
    const digits = run.replaceAll(' ', '');
    for (const skip of [0, 1]) decoded.push(Buffer.from(digits.slice(skip), 'hex').toString('latin1'));
  }
  return decoded.join('\n');
}

/** All that a run wrote, by where it went. The HTML report's data is there packed and unpacked. */
export function writingsOf({ log, stderr, summary, outputFile, json, junit, html }) {
  const strings = [];
  if (html)
    JSON.parse(
      dataOf(html),
      (key, value) => (strings.push(key, typeof value === 'string' ? value : ''), value),
    );
  return { log, stderr, summary, outputFile, json, junit, html, unpacked: strings.join('\n') };
}

const dataOf = (html) => /<script id="data"[^>]*>(.*?)<\/script>/s.exec(html)[1];

/** `secrets` is a list, or a map from names. Gives each one that shows, once for each place where it does. */
export function leaksIn(writings, secrets) {
  const owners = new Map();
  for (const [name, secret] of Object.entries(secrets)) {
    const fragments = [...fragmentsOf(secret)];
    if (fragments.length === 0) throw new Error(`the secret ${name} has nothing to be recognised by`);
    for (const fragment of fragments) owners.set(fragment, name);
  }
  const leaks = new Map();
  for (const [where, written = ''] of Object.entries(writings)) {
    for (let depth = 0, text = written; depth <= DEPTH; text = ++depth > DEPTH ? '' : decodingsOf(text)) {
      for (const fragment of fragmentsOf(text)) {
        const name = owners.get(fragment);
        if (name === undefined || leaks.has(`${name} ${where}`)) continue;
        leaks.set(`${name} ${where}`, { name, where, near: () => locate(written, fragment, depth) });
      }
    }
  }
  return [...leaks.values()];
}

/** The stretch of what was written that gives the fragment away. */
function locate(written, fragment, depth) {
  for (let at = 0; at < written.length; at += 100) {
    let text = written.slice(at, at + 200);
    for (let level = 0; level < depth; level++) text = decodingsOf(text);
    if (text.toLowerCase().includes(fragment)) return written.slice(at, at + 200);
  }
  return fragment;
}

export function expectNoLeak(result, secrets, message = 'such as') {
  const firstOfEach = new Map(
    leaksIn(writingsOf(result), secrets)
      .reverse()
      .map((leak) => [leak.name, leak]),
  );
  const shown = [...firstOfEach.values()]
    .slice(0, 12)
    .map(({ name, where, near }) => `${name} in ${where}: ${JSON.stringify(near())}`);
  expect(shown, `${firstOfEach.size} leaked, ${message}`).toEqual([]);
}

export function expectSoundReports({ json, junit, html, outputs }) {
  expect(JSON.parse(json)).toBeTypeOf('object');
  expect(JSON.parse(dataOf(html)).flows).toBeInstanceOf(Array);
  expect(XMLValidator.validate(junit)).toBe(true);
  // The validator lets through characters that XML forbids, written out or by number.
  expect(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.exec(junit)?.[0]).toBeUndefined();
  const numbered = [...junit.matchAll(/&#(x?[\da-f]+);/gi)].map(([, code]) => Number(`0${code}`));
  expect(numbered.filter((code) => code < 32 && ![9, 10, 13].includes(code))).toEqual([]);
  if (outputs) expect(JSON.parse(outputs.values)).toBeTypeOf('object');
}
