// Follows a broken rule down to the values that break it.
import { getKey, isMap, type Value, type ValueMap } from '../../value/value';
import { kindOf, kindsOf, type Keywords, type Rule } from '../dialect/rule';
import type { Validator } from './validator';
import { mismatch, pathTo, shown, types, values } from './wording';

/** Keywords that judge a value without handing any of it to another rule that has to be explained. */
const SELF_CONTAINED =
  /^(?:const|enum|pattern|format|int64|multipleOf|uniqueItems|contains|not|(?:min|max)(?:Length|Items|Properties))$|imum$/;

export class Explainer {
  private readonly parts = new Map<Keywords, [string, Keywords][]>();

  constructor(private readonly validator: Validator) {}

  /** At least one line whenever the value breaks the rule. */
  breaches(rule: Rule, value: Value, path: string): string[] {
    if (this.validator.meets(rule, value)) return [];
    if (typeof rule === 'boolean') return [`${path}: expected nothing here, got ${shown(value)}`];
    if (rule.type && !this.validator.meets(this.partsOf(rule)[0]?.[1] ?? true, value))
      return [`${path}: expected ${types(rule.type)}, got ${shown(value)}`];

    const lines = [
      this.partsOf(rule)
        .filter(([, part]) => !this.validator.meets(part, value))
        .map(([keyword]) => `${path}: ${mismatch(keyword, rule, value)}`),
      isMap(value) ? this.inObject(rule, value, path) : [],
      Array.isArray(value) ? this.inArray(rule, value, path) : [],
      this.companions(rule, value).flatMap((other) => this.breaches(other, value, path)),
      rule.anyOf ? this.inChoices('anyOf', rule.anyOf, value, path) : [],
      rule.oneOf ? this.inChoices('oneOf', rule.oneOf, value, path) : [],
    ].flat();
    return lines.length > 0 ? lines : [this.leftOver(rule, value, path)];
  }

  /** Each self-contained keyword as a rule of its own, `type` first. */
  private partsOf(rule: Keywords): [string, Keywords][] {
    let parts = this.parts.get(rule);
    if (parts) return parts;
    const keywords = Object.keys(rule).filter((keyword) => SELF_CONTAINED.test(keyword));
    parts = (rule.type ? ['type', ...keywords] : keywords).map((keyword) => {
      const own = ([name]: [string, unknown]): boolean =>
        name === keyword || (keyword === 'contains' && name.endsWith('Contains'));
      return [keyword, Object.fromEntries(Object.entries(rule).filter(own))];
    });
    this.parts.set(rule, parts);
    return parts;
  }

  /** The other rules that this value must meet. */
  private companions(rule: Keywords, value: Value): Rule[] {
    const branch = rule.if !== undefined && this.validator.meets(rule.if, value) ? rule.then : rule.else;
    const dependent = Object.entries(rule.dependentSchemas ?? {})
      .filter(([name]) => isMap(value) && Object.hasOwn(value, name))
      .map(([, other]) => other);
    return [rule.link?.() ?? true, ...(rule.allOf ?? []), branch ?? true, ...dependent];
  }

  private inObject(rule: Keywords, object: ValueMap, path: string): string[] {
    const {
      properties = {},
      patternProperties = {},
      additionalProperties = true,
      propertyNames = true,
    } = rule;
    const missing = (names: string[], reason: string): string[] =>
      names
        .filter((name) => !Object.hasOwn(object, name))
        .map((name) => `${pathTo(path, name)}: expected a value (${reason}), got none`);
    const dependent = Object.entries(rule.dependentRequired ?? {}).flatMap(([name, names]) =>
      Object.hasOwn(object, name) ? missing(names, `required with "${name}"`) : [],
    );
    const members = Object.entries(object).flatMap(([name, member]) => {
      const rules = Object.entries(patternProperties)
        .filter(([source]) => this.validator.patterns.get(source).test(name))
        .map(([, other]) => other);
      if (Object.hasOwn(properties, name)) rules.push(properties[name] ?? true);
      const at = pathTo(path, name);
      return [
        ...this.breaches(propertyNames, name, `the name of ${at}`),
        ...(rules.length > 0 ? rules : [additionalProperties]).flatMap((other) =>
          this.breaches(other, member, at),
        ),
      ];
    });
    return [...missing(rule.required ?? [], 'required'), ...dependent, ...members];
  }

  private inArray({ prefixItems = [], items = true }: Keywords, array: Value[], path: string): string[] {
    return array.flatMap((item, index) =>
      this.breaches(prefixItems[index] ?? items, item, pathTo(path, index)),
    );
  }

  /** Explains only the choice that was most likely meant. */
  private inChoices(keyword: string, choices: Rule[], value: Value, path: string): string[] {
    const met = choices.flatMap((choice, index) => (this.validator.meets(choice, value) ? [index + 1] : []));
    if (met.length > 1 && keyword === 'oneOf')
      return [
        `${path}: expected exactly one choice of oneOf to fit, got a value that fits ${met.join(' and ')}`,
      ];
    if (met.length > 0) return [];

    const expected = (at: string, what: string, got: Value): string[] => [
      `${at}: expected ${what}, got ${shown(got)}`,
    ];
    const constants = choices.map((choice) => constantsOf(choice));
    if (constants.every((some) => some !== undefined)) return expected(path, values(constants.flat()), value);

    let likely = choices.filter((choice) => kindsOf(choice).includes(kindOf(value)));
    if (likely.length === 0) return expected(path, types(choices.flatMap(typesOf)), value);
    for (const [name, member] of likely.length > 1 && isMap(value) ? Object.entries(value) : []) {
      // A member that every choice pins to constants is a tag.
      const tags = likely.map((choice) => tagRule(choice, name));
      if (tags.some((tag) => tag === undefined)) continue;
      likely = likely.filter((_, index) => this.validator.meets(tags[index] ?? true, member));
      if (likely.length === 0)
        return expected(pathTo(path, name), values(tags.flatMap((tag) => constantsOf(tag) ?? [])), member);
    }

    const [nearest = []] = likely
      .map((choice) => this.breaches(choice, value, path))
      .sort((a, b) => a.length - b.length);
    if (likely.length === 1) return nearest;
    const note = ` (in the nearest of ${choices.length} choices of ${keyword})`;
    return nearest.map((line) => (/ choices of \w+\)$/.test(line) ? line : line + note));
  }

  /** What only the validator can know: which members or items no keyword has looked at. */
  private leftOver(rule: Keywords, value: Value, path: string): string {
    const {
      keyword = 'its schema',
      params = {},
      instancePath = '',
    } = this.validator.firstError(rule, value) ?? {};
    const name: unknown = params['unevaluatedProperty'];
    if (typeof name === 'string' && isMap(value) && instancePath === '')
      return `${pathTo(path, name)}: expected nothing here, got ${shown(getKey(value, name) ?? null)}`;
    const cause = Object.keys(rule).find((own) => own.startsWith('unevaluated')) ?? keyword;
    return `${path}: expected a value that meets "${cause}", got ${shown(value)}`;
  }
}

/** A rule and those that it takes in whole. */
function lineage(rule: Rule | undefined): Keywords[] {
  return typeof rule === 'object' ? [rule, ...[rule.link?.(), ...(rule.allOf ?? [])].flatMap(lineage)] : [];
}

function constantsOf(rule: Rule | undefined): Value[] | undefined {
  for (const part of lineage(rule)) {
    if (part.const !== undefined) return [part.const];
    if (part.enum && Object.keys(part).length <= 2) return part.enum;
  }
  return undefined;
}

function tagRule(rule: Rule, name: string): Rule | undefined {
  return lineage(rule)
    .map(({ properties = {} }) => (Object.hasOwn(properties, name) ? properties[name] : undefined))
    .findLast((member) => constantsOf(member));
}

function typesOf(rule: Rule): readonly string[] {
  return lineage(rule).find(({ type }) => type)?.type ?? kindsOf(rule);
}
