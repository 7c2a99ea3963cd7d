import type { Note, Shown } from '../model';
import type { Child, Element, Window } from './dom';

export interface Kit {
  /** `name` is a tag and its classes: `div.card.bad`. */
  el(name: string, ...children: Child[]): Element;
  svg(tag: string, attributes: Record<string, string | number>, ...children: (Element | string)[]): Element;
  button(label: Child, onClick: () => void): Element;
  /** The content is drawn when it is first opened. */
  fold(name: string, summary: Child, content: () => Child, open?: boolean): Element;
  /** Draws `size` items into `parent`, and more on request. */
  paged<T>(parent: Element, items: T[], size: number, draw: (item: T, index: number) => Element): Element;
  /** A heading that ends in `:` is that of a column of numbers. */
  table<T>(headings: string[], items: T[], cells: (item: T) => Child[]): Element;
  section(title: string, ...children: Child[]): Element;
  note(note: Note): Element;
  shown(value: Shown): Element;
  copyable(text: string): Element;
  duration(ms: number): string;
  plural(count: number, noun: string): string;
}

export function createKit(window: Window, duration: Kit['duration'], plural: Kit['plural']): Kit {
  const add = (parent: Element, child: Child): void => {
    if (Array.isArray(child)) for (const item of child) add(parent, item);
    else if (child) parent.append(child);
  };

  const el: Kit['el'] = (name, ...children) => {
    const [tag = '', ...classes] = name.split('.');
    const element = window.document.createElement(tag);
    if (classes.length > 0) element.className = classes.join(' ');
    add(element, children);
    return element;
  };

  const svg: Kit['svg'] = (tag, attributes, ...children) => {
    const element = window.document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    element.append(...children);
    return element;
  };

  const button: Kit['button'] = (label, onClick) => {
    const element = el('button', label);
    element.addEventListener('click', onClick);
    return element;
  };

  const fold: Kit['fold'] = (name, summary, content, open = false) => {
    const details = el(`details.${name}`, el('summary', summary));
    let drawn = false;
    const draw = (): void => {
      if (!drawn) details.append(el('div.content', content()));
      drawn = true;
    };
    details.addEventListener('toggle', draw);
    details.open = open;
    if (open) draw();
    return details;
  };

  const paged: Kit['paged'] = (parent, items, size, draw) => {
    const whole = el('div.paged', parent);
    let count = 0;
    const next = (): void => {
      parent.append(...items.slice(count, count + size).map((item, index) => draw(item, count + index)));
      count += size;
      const left = items.length - count;
      more.textContent = `Show ${Math.min(size, left)} more${left > size ? ` of ${left}` : ''}`;
      if (left <= 0) more.remove();
    };
    const more = button('', next);
    more.className = 'more';
    whole.append(more);
    next();
    return whole;
  };

  const table: Kit['table'] = (headings, items, cells) => {
    const cell = (tag: string, child: Child, column: number): Element =>
      el(headings[column]?.endsWith(':') ? `${tag}.number` : tag, child);
    const head = headings.map((heading, column) => cell('th', heading.replace(/:$/, ''), column));
    const row = (item: (typeof items)[number]): Element =>
      el(
        'tr',
        cells(item).map((child, column) => cell('td', child, column)),
      );
    return el('div.card.scroll', paged(el('table', el('tr', head)), items, 50, row));
  };

  const note: Kit['note'] = ({ tone, title, code, where, expected, actual, lines = [], source, hint }) =>
    el(
      `div.note.${tone}`,
      el('div.line', el('span.mark'), el(code ? 'code.title' : 'span.title', title), el('code.dim', where)),
      actual !== undefined &&
        el(
          'dl.compare',
          el('dt', 'expected'),
          el('dd.good', expected),
          el('dt', 'actual'),
          el('dd.bad', actual),
        ),
      lines.length > 0 && el('pre', lines.join('\n')),
      source &&
        el(
          'pre',
          el('span.gutter', String(source.line)),
          source.before,
          el('mark', source.marked),
          source.after,
        ),
      hint && el('p.hint', el('b', 'Hint '), hint),
    );

  const copyable: Kit['copyable'] = (text) => {
    const pre = el('pre', text);
    const select = (): void => window.getSelection().selectAllChildren(pre);
    const copy = button('Copy', () => {
      const { clipboard } = window.navigator;
      if (clipboard) clipboard.writeText(text).then(() => (copy.textContent = 'Copied'), select);
      else select();
    });
    return el('div.copyable', copy, pre);
  };

  return {
    el,
    svg,
    button,
    fold,
    paged,
    table,
    note,
    copyable,
    duration,
    plural,
    section: (title, ...children) => el('section', el('h2', title), children),
    shown: (value) => el('pre', typeof value === 'string' ? value : JSON.stringify(value, null, 2)),
  };
}
