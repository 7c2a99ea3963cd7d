// What OpenAPI reads into schemas that extend one another: discriminators, and members that are never sent back.
import { posix } from 'node:path';
import type { Library } from '../documents/library';
import type { Place } from '../documents/place';

export interface Discriminator {
  property: string;
  variants: Map<string, Place>;
  /** The keyword that lists the variants, unless they extend their parent instead. */
  replaces?: string;
}

export class Families {
  private readonly lineages = new Map<Place, Set<Place>>();
  private readonly discriminators = new Map<Place, Discriminator | undefined>();

  constructor(
    private readonly library: Library,
    private readonly openApi?: Place,
  ) {}

  /** A schema, and all that it takes in through `$ref` and `allOf`. */
  lineage(schema: Place): Set<Place> {
    let lineage = this.lineages.get(schema);
    if (lineage) return lineage;
    this.lineages.set(schema, (lineage = new Set([schema])));
    for (const member of lineage) {
      const reference = member.child('$ref');
      if (reference) lineage.add(this.library.resolve(reference));
      for (const part of member.child('allOf')?.children() ?? []) lineage.add(part);
    }
    return lineage;
  }

  isWriteOnly(schema: Place, name: string): boolean {
    let whole = schema;
    while (whole.parent?.key === 'allOf' && whole.parent.parent) whole = whole.parent.parent;
    return this.describing(whole, name).some((part) => part.get('writeOnly') === true);
  }

  /** Whether `referrer` is how one of the variants of `parent` extends it. */
  extends(referrer: Place, parent: Place): boolean {
    const variants = this.discriminator(parent)?.variants.values() ?? [];
    return [...variants].some((variant) => variant !== parent && this.lineage(variant).has(referrer));
  }

  discriminator(schema: Place): Discriminator | undefined {
    const written = schema.child('discriminator');
    if (written && !this.discriminators.has(schema))
      this.discriminators.set(schema, this.read(schema, written));
    return this.discriminators.get(schema);
  }

  private read(schema: Place, written: Place): Discriminator | undefined {
    const property = written.child('propertyName')?.text();
    if (property === undefined) throw written.mustBe('a map with a "propertyName"');
    const components = (this.openApi ?? schema.root).child('components')?.child('schemas')?.children() ?? [];
    const variants = new Map<string, Place>();
    for (const entry of written.child('mapping')?.entries() ?? []) {
      const component = components.find(({ key }) => key === entry.value);
      variants.set(entry.key, component ?? this.library.resolve(entry));
    }
    const mapped = new Set([...variants.values()].flatMap((variant) => this.library.chain(variant)));
    const isMapped = (variant: Place): boolean =>
      this.library.chain(variant).some((same) => mapped.has(same));

    const choices = schema.child('oneOf') ?? schema.child('anyOf');
    if (!choices) {
      for (const heir of components)
        if (this.lineage(heir).has(schema) && !variants.has(heir.key)) variants.set(heir.key, heir);
      const hasHeirs = [...variants.values()].some((variant) => variant !== schema);
      return hasHeirs ? { property, variants } : undefined;
    }
    for (const choice of choices.items()) {
      if (isMapped(choice)) continue;
      const tags = this.tagsOf(choice, property);
      // Without a tag of its own for each choice, the plain keyword has to decide.
      if (tags.length === 0 || tags.some((tag) => variants.has(tag))) return undefined;
      for (const tag of tags) variants.set(tag, choice);
    }
    return { property, variants, replaces: choices.key };
  }

  /** The values that a choice allows for the property, else its name. */
  private tagsOf(choice: Place, property: string): string[] {
    const lists = this.describing(choice, property)
      .map((part) => part.get('enum') ?? part.get('const'))
      .flatMap((tags) => (tags === undefined ? [] : [[tags].flat()]))
      .sort((a, b) => a.length - b.length);
    const named = this.library.chain(choice)[1];
    const name = named && (named.parent ? named.key : posix.parse(named.origin.url.pathname).name);
    const [tags] = lists;
    if (name !== undefined && (!tags || tags.includes(name))) return [name];
    return tags?.filter((tag) => typeof tag === 'string') ?? [];
  }

  private describing(schema: Place, property: string): Place[] {
    return [...this.lineage(schema)].flatMap((member) => {
      const described = member.child('properties')?.child(property);
      return described ? [...this.lineage(described)] : [];
    });
  }
}
