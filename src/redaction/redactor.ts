import { isPlain, toText } from '../value/json';
import { isMap, Opaque, setKey, type Value, type ValueMap } from '../value/value';
import { Clipped } from './clipped';
import { ESCAPINGS, MAY_HOLD_ESCAPES, unescape } from './escapes';
import { encodingsOf, jsonEscaped, linesOf, membersOf, sentFormsOf, spellingsOf } from './forms';
import { Matcher, type Match } from './matcher';

export const MASK = '***';

/** JSON within JSON within a query string, say. */
const MAX_ESCAPE_DEPTH = 3;

export interface Origin {
  /** Where the secret came from, such as `#gcp:p/s#field`. */
  readonly label: string;
  /** What stands there is the secret itself, not an encoding or a line of it. */
  readonly verbatim: boolean;
}

export type Finding = Match<Origin>;

/** The set of known secrets. Replaces them, in any common encoding, in text and in data. */
export class Redactor {
  private readonly added = new Set<string>();
  private readonly declared = new Set<string>();
  private readonly matcher = new Matcher<Origin>();

  constructor(
    private readonly onNew?: (secret: string | Uint8Array) => void,
    private readonly parent?: Redactor,
  ) {}

  /** Knows all that this one knows. What it learns itself is forgotten with it. */
  branch(): Redactor {
    return new Redactor(undefined, this);
  }

  get isEmpty(): boolean {
    return this.added.size === 0 && (this.parent?.isEmpty ?? true);
  }

  /** The length of the longest pattern that is searched for. */
  get longest(): number {
    return Math.max(this.matcher.longest, this.parent?.longest ?? 0);
  }

  /** For what the user calls secret. If that is JSON, so are the strings in it. */
  add(secret: string | Uint8Array, label: string): void {
    if (typeof secret === 'string' && this.declared.has(secret)) return;
    this.addWhole(secret, label);
    if (typeof secret !== 'string') return;
    const members = membersOf(secret);
    if (members.length > 0) this.declared.add(secret);
    for (const member of members) this.addWhole(member, label);
  }

  /** For what is secret by inference, and may have innocent parts. */
  addWhole(secret: string | Uint8Array, label: string): void {
    const text = typeof secret === 'string' ? secret : Buffer.from(secret).toString('latin1');
    if (text.trim() === '' || this.knows(text)) return;
    this.added.add(text);
    this.onNew?.(secret);

    this.matcher.add(text, { label, verbatim: true });
    const origin = { label, verbatim: false };
    const plain =
      typeof secret === 'string'
        ? [...new Set([text, jsonEscaped(text), ...linesOf(text)])]
        : [text, toText(secret)];
    for (const spelling of plain.flatMap(spellingsOf)) this.matcher.add(spelling, origin);

    const sent =
      typeof secret === 'string' ? [...new Set([text, text.trim()])].flatMap(sentFormsOf) : [secret];
    for (const form of sent) {
      // Our own escaping must not use up the depth to which a server's is undone.
      if (typeof form === 'string') this.matcher.add(form, origin);
      for (const encoding of encodingsOf(Buffer.from(form))) this.matcher.add(encoding, origin);
    }
  }

  holds(content: string | Uint8Array): boolean {
    return (
      this.find(typeof content === 'string' ? content : Buffer.from(content).toString('latin1')).length > 0
    );
  }

  holdsWithin(value: Value): boolean {
    if (this.isEmpty || value === null) return false;
    if (Array.isArray(value)) return value.some((item) => this.holdsWithin(item));
    if (isMap(value)) return Object.entries(value).some((entry) => this.holdsWithin(entry));
    return this.holds(value instanceof Uint8Array ? value : toText(value));
  }

  /** Where secrets stand in the text, in order. Those that overlap or touch count as one. */
  find(text: string): Finding[] {
    if (this.isEmpty) return [];
    const matches = this.search(text, MAX_ESCAPE_DEPTH, undefined);
    matches.sort(
      (a, b) => a.start - b.start || b.end - a.end || Number(b.tag.verbatim) - Number(a.tag.verbatim),
    );
    const merged: Finding[] = [];
    for (const match of matches) {
      const last = merged.at(-1);
      if (!last || match.start > last.end) merged.push(match);
      else if (match.end > last.end)
        Object.assign(last, { end: match.end, tag: { ...last.tag, verbatim: false } });
    }
    return merged;
  }

  /** With `until`, only that much of the text is given back, but a secret across the cut is still seen. */
  text(text: string, until = text.length): string {
    if (this.isEmpty) return text.slice(0, until);
    let clean = '';
    let from = 0;
    for (const { start, end } of this.find(text)) {
      if (start >= until) break;
      clean += text.slice(from, start) + MASK;
      from = end;
    }
    return clean + text.slice(from, Math.max(from, until));
  }

  /** Works on values before anything escapes them. Keys and numbers can be secrets too. Bytes are never shown. */
  value(value: Value): Value {
    return this.isEmpty && isPlain(value) ? value : this.masked(value);
  }

  private masked(value: Value): Value {
    if (typeof value === 'string') return this.text(value);
    if (value === null) return value;
    if (value instanceof Uint8Array) return `[${value.length} bytes]`;
    if (value instanceof Clipped) return this.text(value.kept, value.shown) + value.toText();
    if (value instanceof Opaque) return this.text(value.toText());
    if (Array.isArray(value)) return value.map((item) => this.masked(item));
    if (!isMap(value)) return !this.isEmpty && this.holds(toText(value)) ? MASK : value;

    const clean: ValueMap = {};
    for (const key of Object.keys(value)) setKey(clean, this.text(key), this.masked(value[key] ?? null));
    return clean;
  }

  private knows(text: string): boolean {
    return this.added.has(text) || (this.parent?.knows(text) ?? false);
  }

  private match(text: string, matches: Finding[]): void {
    this.matcher.find(text, matches);
    this.parent?.match(text, matches);
  }

  private search(text: string, depth: number, searched: Set<string> | undefined): Finding[] {
    const matches: Finding[] = [];
    this.match(text, matches);
    if (depth === 0 || !MAY_HOLD_ESCAPES.test(text)) return matches;

    searched ??= new Set();
    const views = ESCAPINGS.flatMap((escaping) => {
      const view = unescape(text, escaping);
      if (!view || searched.has(view.text)) return [];
      searched.add(view.text);
      return [view];
    });
    for (const view of views) {
      for (const { start, end, tag } of this.search(view.text, depth - 1, searched)) {
        matches.push({ ...view.origin(start, end), tag: { ...tag, verbatim: false } });
      }
    }
    return matches;
  }
}
