import { flowFile } from './grammar/file';

/** The format as JSON Schema, for editors. It comes from the very definitions that the loader reads by. */
export function flowFileSchema(): Record<string, unknown> {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'hushflow flow file',
    ...flowFile.schema(),
  };
}
