const STYLES = { bold: '1', dim: '2', red: '31', green: '32', yellow: '33', cyan: '36', alarm: '1;31' };

export type Style = keyof typeof STYLES;
export type Segment = string | { style: Style; text: string };
export type Line = readonly Segment[];

export function styled(style: Style, text: string): Segment {
  return { style, text };
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\r\n]/);
}

/** Controls, line separators, and the marks that reorder or hide text. */
const UNPRINTABLE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u200b\u2028-\u202e\u2060-\u2069\ufeff]/g;

/** Foreign text as one line that no terminal and no runner takes for a command. */
export function inert(text: string): string {
  return text
    .replace(UNPRINTABLE, (character) =>
      character === '\n'
        ? '\\n'
        : character === '\r'
          ? '\\r'
          : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replace(/#\p{Cf}*#\p{Cf}*\[/gu, '##\\[');
}

/** The only way from a line to text, so every segment is made inert, whoever wrote it. */
export function render(line: Line, colour: boolean): string {
  let text = '';
  if (!colour) {
    for (const segment of line) text += typeof segment === 'string' ? segment : segment.text;
    text = inert(text);
  } else {
    for (const segment of line) {
      text +=
        typeof segment === 'string'
          ? inert(segment)
          : `\x1b[${STYLES[segment.style]}m${inert(segment.text)}\x1b[0m`;
    }
    text = text.replaceAll('##[', '##\\[');
  }
  // The runner looks for "::" after any white space.
  return /^[\s\p{Cf}]*:/u.test(text) ? `|${text}` : text;
}
