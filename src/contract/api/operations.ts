// An OpenAPI document → its operations, with what each may answer.
import { didYouMean } from '../../problem/nearest';
import { toText } from '../../value/json';
import type { Rule } from '../dialect/rule';
import type { Translator } from '../dialect/translator';
import type { Library } from '../documents/library';
import type { Place } from '../documents/place';
import { parseMediaType, type MediaType } from './media';
import { basePaths } from './servers';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const KEYS = {
  document: ['openapi', 'info', 'servers', 'paths', 'webhooks', 'components', 'security', 'tags'],
  path: [...METHODS, '$ref', 'summary', 'description', 'servers', 'parameters'],
  response: ['$ref', 'summary', 'description', 'headers', 'content', 'links'],
  media: ['schema', 'example', 'examples', 'encoding', 'description'],
};

export interface Content extends MediaType {
  /** As the document spells it. */
  name: string;
  rule?: Rule;
  /** A file, whose bytes the schema does not describe. */
  binary: boolean;
}

export interface Operation {
  method: string;
  path: string;
  basePaths: string[];
  /** By `200`, `2XX` or `default`. */
  responses: Map<string, Content[]>;
}

export class OperationReader {
  constructor(
    private readonly library: Library,
    private readonly translator: Translator,
  ) {}

  read(root: Place): Operation[] {
    checkVersion(root);
    for (const entry of withoutExtensions(root)) {
      const hint = KEYS.document.includes(entry.key)
        ? undefined
        : didYouMean(entry.key, ['servers', 'paths']);
      if (hint) throw entry.fault(`"${entry.key}" is not a key of an OpenAPI document`, hint);
    }
    const bases = basePaths(root.child('servers')) ?? [''];
    const paths = root.child('paths');
    const operations = (paths ? withoutExtensions(this.followed(paths)) : []).flatMap((item) =>
      this.pathItem(item, bases),
    );
    if (operations.length > 0) return operations;
    throw (paths ?? root).fault(
      'this OpenAPI document has no operations, so it would check nothing',
      'List them under "paths".',
    );
  }

  private pathItem(item: Place, inherited: string[]): Operation[] {
    if (!item.key.startsWith('/')) throw item.fault(`the path "${item.key}" must start with "/"`);
    // What stands beside a $ref adds to what it leads to.
    const parts = this.library.chain(item).reverse();
    const entries = new Map(
      parts.flatMap((part) => known(part, KEYS.path, 'a path')).map((entry) => [entry.key, entry]),
    );
    const bases = basePaths(entries.get('servers')) ?? inherited;
    return [...entries.values()]
      .filter(({ key }) => METHODS.includes(key))
      .map((entry) => {
        const operation = this.followed(entry);
        return {
          method: entry.key.toUpperCase(),
          path: item.key,
          basePaths: basePaths(operation.child('servers')) ?? bases,
          responses: this.responses(operation),
        };
      });
  }

  private responses(operation: Place): Operation['responses'] {
    const declared = operation.child('responses');
    const responses: Operation['responses'] = new Map();
    for (const entry of operation.entries()) {
      const hint = declared ? undefined : didYouMean(entry.key, ['responses']);
      if (hint) throw entry.fault(`"${entry.key}" is not a key of an operation`, hint);
    }
    for (const entry of declared ? withoutExtensions(this.followed(declared)) : []) {
      if (!/^(?:[1-5](?:\d\d|XX|xx)|default)$/.test(entry.key))
        throw entry.fault(
          `"${entry.key}" is not a status`,
          'Write one such as 200, a range such as 2XX, or default.',
        );
      const content = known(this.followed(entry), KEYS.response, 'a response').find(
        ({ key }) => key === 'content',
      );
      responses.set(
        entry.key.replace('xx', 'XX'),
        content?.entries().map((media) => this.content(media)) ?? [],
      );
    }
    return responses;
  }

  private content(media: Place): Content {
    if (!media.key.includes('/'))
      throw media.fault(
        `"${media.key}" is not a media type`,
        'Under "content" comes a type such as application/json, and under that "schema".',
      );
    const entries = media.value === null ? [] : known(media, KEYS.media, 'a media type');
    const schema = entries.find(({ key }) => key === 'schema');
    return {
      ...parseMediaType(media.key),
      name: media.key,
      rule: schema && this.translator.add(schema),
      binary: schema !== undefined && this.followed(schema).get('format') === 'binary',
    };
  }

  private followed(place: Place): Place {
    return this.library.chain(place).at(-1) ?? place;
  }
}

function checkVersion(root: Place): void {
  const swagger = root.child('swagger');
  if (swagger)
    throw swagger.fault(
      'this is a Swagger 2 document, and only OpenAPI 3.0 and 3.1 are read',
      'Convert it to OpenAPI 3.',
    );
  const version = root.child('openapi');
  if (!version)
    throw root.fault(
      `${root.origin.file?.path} is not an OpenAPI document`,
      'One starts with a line such as openapi: 3.1.0.',
    );
  if (!/^3(?:$|\.[01](?:$|\.))/.test(toText(version.value)))
    throw version.fault(`this is OpenAPI ${toText(version.value)}, and only 3.0 and 3.1 are read`);
}

function withoutExtensions(place: Place): Place[] {
  return place.entries().filter(({ key }) => !key.startsWith('x-'));
}

/** A misspelt `schema` or `content` would switch a check off. */
function known(place: Place, keys: string[], what: string): Place[] {
  const entries = withoutExtensions(place);
  const stray = entries.find(({ key }) => !keys.includes(key));
  if (!stray) return entries;
  throw stray.fault(
    `"${stray.key}" is not a key of ${what}`,
    didYouMean(stray.key, keys) ?? `The keys are ${keys.join(', ')}.`,
  );
}
