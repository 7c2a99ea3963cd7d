// The little of the DOM that the page uses. TypeScript's own DOM types are global, and would leak into Node code.
// Nothing here parses markup, so text stays text.

export interface Element {
  className: string;
  textContent: string;
  open: boolean;
  value: string;
  style: Record<string, string>;
  append(...children: (Element | string)[]): void;
  replaceChildren(...children: (Element | string)[]): void;
  remove(): void;
  setAttribute(name: string, value: string): void;
  addEventListener(type: string, listener: () => void): void;
}

export interface Window {
  document: {
    createElement(tag: string): Element;
    createElementNS(namespace: string, tag: string): Element;
  };
  navigator: { clipboard?: { writeText(text: string): Promise<void> } };
  getSelection(): { selectAllChildren(element: Element): void };
}

export type Child = Element | string | false | null | undefined | Child[];
