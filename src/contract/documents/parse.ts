// Schema and OpenAPI files as data. Positions are found only when there is a mistake to show.
import {
  CORE_SCHEMA,
  defineScalarTag,
  EVENT_ID,
  getScalarValue,
  intCoreTag,
  load,
  mergeTag,
  parseEvents,
  YAMLException,
  type Event,
} from 'js-yaml';
import { Fault } from '../../problem/fault';
import type { SourceFile, Span } from '../../problem/source';
import { readJsonFile } from '../../value/json-file';
import { integer, isMap, type Value } from '../../value/value';

const MAX_DEPTH = 200;
const MAX_ALIAS_EXPANSION = 1_000_000;

const exactIntegers = defineScalarTag(intCoreTag.tagName, {
  ...intCoreTag,
  resolve: (source, explicit, tag) =>
    /^-?\d{16,}$/.test(source) ? integer(BigInt(source)) : intCoreTag.resolve(source, explicit, tag),
});
const schema = CORE_SCHEMA.withTags(mergeTag, exactIntegers);

export function parseDocument(file: SourceFile): Value {
  if (!/^\s*[^\s#]/m.test(file.text)) throw refusal(file, 0, 'is empty');
  const value = /\.json$/i.test(file.path) ? readJsonFile(file).value : parseYaml(file);
  checkSize(file, value);
  return value;
}

function parseYaml(file: SourceFile): Value {
  try {
    return load(file.text, { schema, maxDepth: MAX_DEPTH }) as Value;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const at = error.mark?.position ?? 0;
    if (/duplicate/.test(error.reason)) throw refusal(file, at, 'repeats a key', 'Remove one of the two.');
    if (/maxDepth/.test(error.reason))
      throw refusal(file, at, `is nested more than ${MAX_DEPTH} levels deep`);
    if (/single document/.test(error.reason))
      throw refusal(file, at, 'holds more than one YAML document', 'Keep one, and remove the "---".');
    throw refusal(
      file,
      at,
      'is not valid YAML',
      'Check the indentation, quotes and brackets here and on the line above. Quote a value that holds ": ".',
    );
  }
}

function checkSize(file: SourceFile, root: Value): void {
  let allowance = file.text.length + MAX_ALIAS_EXPANSION;
  const visit = (value: Value, depth: number): void => {
    const hint = 'Use $ref for what repeats or contains itself.';
    if (depth > MAX_DEPTH) throw refusal(file, 0, `is nested more than ${MAX_DEPTH} levels deep`, hint);
    if (--allowance < 0)
      throw refusal(file, 0, `grows by more than ${MAX_ALIAS_EXPANSION} nodes through its aliases`, hint);
    if (Array.isArray(value) || isMap(value)) for (const item of Object.values(value)) visit(item, depth + 1);
  };
  visit(root, 0);
}

function refusal(file: SourceFile, at: number, problem: string, hint?: string): Fault {
  return new Fault('file', `${file.path} ${problem}`, { span: file.span(at, at + 1), hint });
}

/** The last key or item along `path` that is written out in the file. JSON is read as the YAML that it also is. */
export function spanAt(file: SourceFile, path: readonly string[]): Span {
  let span = file.span(0, 1);
  let events: Event[];
  try {
    events = parseEvents(file.text, { maxDepth: MAX_DEPTH + 2 });
  } catch {
    return span;
  }
  let at = 1;
  const closes = (): boolean => (events[at]?.type ?? EVENT_ID.POP) === EVENT_ID.POP;
  const skip = (): void => {
    const type = events[at++]?.type;
    if (type !== EVENT_ID.MAPPING && type !== EVENT_ID.SEQUENCE) return;
    while (!closes()) skip();
    at++;
  };
  const named = (event: Event | undefined, key: string): boolean =>
    event?.type === EVENT_ID.SCALAR && getScalarValue(file.text, event) === key;

  for (const key of path) {
    const type = events[at++]?.type;
    if (type === EVENT_ID.SEQUENCE) {
      for (let index = 0; index < Number(key) && !closes(); index++) skip();
    } else if (type === EVENT_ID.MAPPING) {
      for (; !closes() && !named(events[at], key); skip()) skip();
    } else break;
    const event = events[at];
    if (!event || closes()) break;
    if ('valueStart' in event && event.valueStart >= 0) span = file.span(event.valueStart, event.valueEnd);
    else if ('start' in event) span = file.span(event.start, event.start + 1);
    if (type === EVENT_ID.MAPPING) at++;
  }
  return span;
}
