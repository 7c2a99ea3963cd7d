import { Fault } from '../problem/fault';
import type { SourceFile } from '../problem/source';
import { MAX_JSON_DEPTH, parseJson } from './json';
import type { Value } from './value';

const STRING = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"/y;
const LITERAL = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y;
const SPACE = /[ \t\n\r]*/y;

/** Reads a JSON file that a person may have edited: a mistake gets its place, and a repeated key is one. */
export function readJsonFile(file: SourceFile): { value: Value; itemStarts: number[] } {
  const { text } = file;
  const itemStarts: number[] = [];
  let at = 0;

  const take = (token: RegExp): boolean => {
    token.lastIndex = at;
    const found = token.test(text);
    if (found) at = token.lastIndex;
    return found;
  };
  const skip = (mark: string): boolean => take(SPACE) && text[at] === mark && ++at > 0;
  const mistake = (expected: string): Fault => {
    const start = Math.max(0, Math.min(at, text.trimEnd().length - 1));
    return new Fault('file', `${file.path} is not valid JSON: expected ${expected}`, {
      span: file.span(start, start + 1),
      hint: 'JSON takes double quotes only, no comments, and no comma after the last item.',
    });
  };

  const key = (seen: Set<string>): void => {
    take(SPACE);
    const start = at;
    if (!take(STRING)) throw mistake('a key in double quotes');
    const name = JSON.parse(text.slice(start, at)) as string;
    if (seen.has(name)) {
      const details = { span: file.span(start, at), hint: 'Remove one of the two.' };
      throw new Fault('file', `the key ${JSON.stringify(name)} is repeated in ${file.path}`, details);
    }
    seen.add(name);
    if (!skip(':')) throw mistake('":"');
  };

  const value = (depth: number): void => {
    const close = skip('{') ? '}' : skip('[') ? ']' : undefined;
    if (!close) {
      if (take(STRING) || take(LITERAL)) return;
      throw mistake('a value');
    }
    if (depth >= MAX_JSON_DEPTH) {
      const span = file.span(at - 1, at);
      throw new Fault('file', `${file.path} is nested more than ${MAX_JSON_DEPTH} levels deep`, { span });
    }
    if (skip(close)) return;
    const keys = close === '}' ? new Set<string>() : undefined;
    do {
      if (keys) key(keys);
      else if (depth === 0 && take(SPACE)) itemStarts.push(at);
      value(depth + 1);
    } while (skip(','));
    if (!skip(close)) throw mistake(`"," or "${close}"`);
  };

  value(0);
  if (take(SPACE) && at < text.length) throw mistake('the end of the file');
  return { value: parseJson(text) ?? null, itemStarts };
}
