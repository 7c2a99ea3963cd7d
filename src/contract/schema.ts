import type { Value } from '../value/value';
import { checksSomething } from './dialect/rule';
import { Translator } from './dialect/translator';
import { Library } from './documents/library';
import type { BodySchema, ReadText } from './types';
import { BodyJudge } from './validator/body';

/** `path` is the schema's file or, with `inline`, the flow file that its references start from. */
export async function compileSchema(
  source: { path: string; inline?: Value },
  read: ReadText,
): Promise<BodySchema> {
  const library = new Library(read);
  const { path, inline } = source;
  const root = inline === undefined ? library.open(path) : library.inline(path, inline);
  const version = root.child('openapi');
  if (version) {
    throw version.fault(
      'this is an OpenAPI document, not a JSON Schema',
      'Pass it as the "openapi" input, or name one of its schemas: schema: { $ref: "FILE#/components/schemas/NAME" }.',
    );
  }
  const translator = new Translator(library);
  const { link } = translator.add(root);
  const judge = new BodyJudge(await translator.finish());
  if (!checksSomething(link())) {
    throw root.fault(
      'this schema checks nothing: every body would pass',
      'Say what the body must be, with keywords such as "type", "required" and "properties".',
    );
  }
  return { check: (body) => judge.breaches(link(), body) };
}
