// Whether a value meets a rule. Ajv decides, and stops at the first breach; `explain.ts` finds the words.
import type { AnySchema, ErrorObject, ValidateFunction } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import type { DataValidationCxt } from 'ajv/dist/types';
import { Float, isMap, setKey, type Value, type ValueMap } from '../../value/value';
import type { Keywords, Rule } from '../dialect/rule';
import { EXACT_KEYWORDS, isWhole } from './exact';
import { FORMATS } from './formats';
import type { Patterns } from './patterns';

type Holder = Value[] | ValueMap;

export class Validator {
  private readonly ajv: Ajv2020;
  private readonly compiled = new Map<Rule, ValidateFunction>();
  /** Ajv knows only doubles, so it is given a copy of whatever holds another kind of number. */
  private readonly copies = new WeakMap<Holder, Holder>();
  private readonly originals = new WeakMap<object, Holder>();

  constructor(readonly patterns: Patterns) {
    // Ajv tells patterns apart by their text.
    const regExp = (source: string): { test: (text: string) => boolean; toString: () => string } => ({
      test: (text) => patterns.get(source).test(text),
      toString: () => source,
    });
    this.ajv = new Ajv2020({
      meta: false,
      validateSchema: false,
      strict: false,
      logger: false,
      messages: false,
      ownProperties: true,
      formats: FORMATS,
      code: { regExp: Object.assign(regExp, { code: 'pattern' }), optimize: false },
    });
    for (const [keyword, build] of Object.entries(EXACT_KEYWORDS)) {
      this.ajv.removeKeyword(keyword).addKeyword({
        keyword,
        errors: false,
        compile: (argument: Value) => {
          const test = build(argument);
          return (data: Value, context?: DataValidationCxt) => test(this.original(data, context));
        },
      });
    }
    this.ajv.addKeyword({
      keyword: 'link',
      errors: false,
      compile: (link: () => Rule) => (data: Value, context?: DataValidationCxt) =>
        this.validatorOf(link())(data, context),
    });
  }

  meets(rule: Rule, value: Value): boolean {
    return typeof rule === 'boolean' ? rule : this.firstError(rule, value) === undefined;
  }

  firstError(rule: Keywords, value: Value): Partial<ErrorObject> | undefined {
    const validate = this.validatorOf(rule);
    // Held in a list, so that a bare number too can be traced to its digits.
    const holder = this.plain([value]) as Value[];
    const context = {
      instancePath: '',
      parentData: holder,
      parentDataProperty: 0,
      rootData: holder,
      dynamicAnchors: {},
    };
    return validate(holder[0], context) ? undefined : (validate.errors?.at(-1) ?? {});
  }

  private validatorOf(rule: Rule): ValidateFunction {
    let validate = this.compiled.get(rule);
    if (!validate) this.compiled.set(rule, (validate = this.ajv.compile(forAjv(rule, false) as AnySchema)));
    return validate;
  }

  private plain(value: Value): Value {
    if (typeof value === 'bigint') return Number(value);
    // A fraction too fine for a double must still be no integer.
    if (value instanceof Float) return Number.isInteger(value.value) && !isWhole(value) ? 0.5 : value.value;
    if (!Array.isArray(value) && !isMap(value)) return value;
    let copy = this.copies.get(value);
    if (copy) return copy;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const item = (value as ValueMap)[key] as Value;
      const plain = this.plain(item);
      if (plain === item) continue;
      copy ??= Array.isArray(value) ? [...value] : { ...value };
      setKey(copy as ValueMap, String(key), plain);
    }
    if (!copy) return value;
    this.copies.set(value, copy);
    this.originals.set(copy, value);
    return copy;
  }

  private original(data: Value, context?: DataValidationCxt): Value {
    if (typeof data === 'object' && data !== null) return this.originals.get(data) ?? data;
    const holder = typeof data === 'number' && context && this.originals.get(context.parentData);
    return holder ? ((holder as ValueMap)[context.parentDataProperty] as Value) : data;
  }
}

const SAME_VALUE = /^(?:allOf|anyOf|oneOf|not|if|then|else|dependentSchemas)$/;
const HOLDS_MANY = /^(?:allOf|anyOf|oneOf|prefixItems|properties|patternProperties|dependentSchemas)$/;
const HOLDS_ONE = /^(?:not|if|then|else|items|contains|propertyNames|additionalProperties|unevaluated.*)$/;

/** Writes links out where `unevaluatedProperties` or `unevaluatedItems` must see what lies behind them. */
function forAjv(rule: Rule, watched: boolean): Rule {
  if (typeof rule === 'boolean') return rule;
  watched ||= 'unevaluatedProperties' in rule || 'unevaluatedItems' in rule;
  const schema = { ...rule };
  for (const [keyword, value] of Object.entries(rule)) {
    const inner = (part: Rule): Rule => forAjv(part, watched && SAME_VALUE.test(keyword));
    if (HOLDS_ONE.test(keyword)) schema[keyword] = inner(value as Rule);
    else if (!HOLDS_MANY.test(keyword)) continue;
    else if (Array.isArray(value)) schema[keyword] = value.map(inner);
    else
      schema[keyword] = Object.fromEntries(
        Object.entries(value as Record<string, Rule>).map(([name, part]) => [name, inner(part)]),
      );
  }
  // Ajv skips `contains` after a tuple that is longer than the array, and for an empty array in a loop.
  if ('contains' in rule) {
    setApart(schema, /contains$/i);
    if (rule['minContains'] !== 0) schema['minItems'] ||= 1;
  }
  // Its code for `patternProperties` throws beside an `anyOf` whose first choice fails.
  if (rule.patternProperties) setApart(schema, /^(?:p|patternP|additionalP)roperties$/);
  if (watched && rule.link) {
    schema.allOf = [...(schema.allOf ?? []), forAjv(rule.link(), true)];
    delete schema.link;
  }
  return schema;
}

/** Moves keywords into an `allOf`, where they mean the same. */
function setApart(schema: Keywords, keywords: RegExp): void {
  const part = Object.fromEntries(Object.entries(schema).filter(([keyword]) => keywords.test(keyword)));
  for (const keyword of Object.keys(part)) delete schema[keyword];
  schema.allOf = [...(schema.allOf ?? []), part];
}
