export interface MediaType {
  /** Such as `application/json`, in lower case. */
  essence: string;
  /** All but `charset`, which says nothing about the shape of a body. */
  parameters: Map<string, string>;
}

export function parseMediaType(text: string): MediaType {
  const [essence = '', ...rest] = text.toLowerCase().split(';');
  const parameters = new Map<string, string>();
  for (const parameter of rest) {
    const [name = '', value = ''] = parameter.split(/=(.*)/s).map((part) => part.trim());
    if (name !== '' && name !== 'charset') parameters.set(name, value.replace(/^"(.*)"$/s, '$1'));
  }
  return { essence: essence.trim(), parameters };
}

export function isJson({ essence }: MediaType): boolean {
  return /[/+]json$/.test(essence);
}

/** The most specific of the declared types that covers the one that came. */
export function bestMatch<T extends MediaType>(declared: readonly T[], came: MediaType): T | undefined {
  const [type, subtype = ''] = came.essence.split('/');
  const suffix = subtype.split('+').at(-1);
  const unmet = ({ parameters }: T): number =>
    [...parameters.keys()].filter((name) => !came.parameters.has(name)).length;
  const agrees = ({ parameters }: T): boolean =>
    [...parameters].every(([name, value]) => (came.parameters.get(name) ?? value) === value);
  for (const range of [came.essence, `${type}/*+${suffix}`, `${type}/*`, '*/*']) {
    const [best] = declared
      .filter((media) => media.essence === range && agrees(media))
      .sort((a, b) => unmet(a) - unmet(b) || b.parameters.size - a.parameters.size);
    if (best) return best;
  }
  return undefined;
}
