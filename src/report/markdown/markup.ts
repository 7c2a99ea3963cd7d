// All foreign text enters a page through `prose`, `code` or `fence`.

/** Shown as a mark rather than dropped: dropping one could join the halves of a secret. */
const UNPRINTABLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/**
 * What GitHub turns into a mention, a reference, a link, an emoji or a formula. It looks for these after
 * parsing, so a backslash is no defence, but it leaves code alone.
 */
const LIVE_WORD = /[@$]|#\w|:\/\/|www\.|gh-\d|:[\w+-]+:|[\da-f]{7}/i;

function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, '\ufffd');
}

function oneLine(text: string): string {
  return printable(text).replace(/[\n\t]/g, ' ');
}

function backticksAround(text: string, least: number): string {
  let length = least;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}

/** Text on one line, in the page's own type as far as that is safe. Not for the very start of a line. */
export function prose(text: string): string {
  return oneLine(text)
    .trim()
    .replace(/\S+/g, (word) =>
      LIVE_WORD.test(word) ? code(word) : word.replace(/[\\`*_[\]<>&~#!]/g, '\\$&').replaceAll('|', '&#124;'),
    );
}

export function code(text: string): string {
  // Parsers disagree on whether `\\|` ends a table cell, so that bar stays outside the code.
  return oneLine(text)
    .split(/(?<=\\)\|/)
    .map((part) => {
      if (part.trim() === '') return part;
      const ticks = backticksAround(part, 1);
      const pad = /^[` ]|[` ]$/.test(part) ? ' ' : '';
      return ticks + pad + part + pad + ticks;
    })
    .join('&#124;');
}

export function fence(text: string, language = 'text'): string {
  const ticks = backticksAround(text, 3);
  return `${ticks}${language}\n${printable(text)}\n${ticks}`;
}

/** `label` is markup. */
export function link(label: string, url: string): string {
  return `[${label}](${url.replace(/[\s()<>|\\`]/g, (char) => `%${Buffer.from(char).toString('hex')}`)})`;
}

/** `title` is our own text, never foreign: Markdown is not read there. */
export function folded(title: string, content: string, open = false): string {
  return `<details${open ? ' open' : ''}><summary>${title}</summary>\n\n${content}\n\n</details>`;
}

/** Cells are markup. A heading that ends in `:` is that of a column of numbers. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [
    line(headings.map((heading) => heading.replace(/:$/, ''))),
    line(headings.map((heading) => (heading.endsWith(':') ? '--:' : '---'))),
    ...rows.map(line),
  ].join('\n');
}

export type Block = string | false | undefined;

export function blocks(...parts: (Block | Block[])[]): string {
  return parts.flat().filter(Boolean).join('\n\n');
}
