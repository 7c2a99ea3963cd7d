import type { Expression, Range, Template } from '../expression';
import { asFault, Fault } from '../problem/fault';
import type { Span } from '../problem/source';
import type { Scalar } from './text/nodes';

/** A template or an expression, and where it was written. One from the `variables` input has no node. */
export class Code<T extends Template | Expression = Template | Expression> {
  constructor(
    readonly parsed: T,
    readonly node: Scalar | undefined,
  ) {}

  spanOf(range?: Range): Span | undefined {
    return this.node && range && this.node.text === this.parsed.source
      ? spanWithin(this.node, range)
      : this.node;
  }

  /** What was thrown while this was evaluated, pointing at the part of the file to blame. */
  blame(error: unknown): Fault {
    const fault = asFault(error);
    return fault.at(this.spanOf(fault.range));
  }
}

/** Quotes, escapes and folded lines make a scalar longer in the file than its text, so walk the two together. */
export function spanWithin(node: Scalar, { start, end }: Range): Span {
  const { file, text } = node;
  if (node.end - node.start === text.length) return file.span(node.start + start, node.start + end);
  let at = node.start;
  let from = node.start;
  for (let index = 0; index < end && index < text.length; index++) {
    const found = /\s/.test(text.charAt(index)) ? -1 : file.text.indexOf(text.charAt(index), at);
    const inside = found >= 0 && found < node.end;
    if (index <= start) from = inside ? found : at;
    if (inside) at = found + 1;
  }
  return file.span(start >= text.length ? at : from, at);
}

/** Every template and expression within a part of the model. */
export function codesIn(part: unknown, found: Code[] = []): Code[] {
  if (part instanceof Code) found.push(part as Code);
  else if (Array.isArray(part)) for (const item of part) codesIn(item, found);
  else if (typeof part === 'object' && part !== null && !('file' in part && 'start' in part)) {
    for (const key in part) codesIn((part as Record<string, unknown>)[key], found);
  }
  return found;
}
