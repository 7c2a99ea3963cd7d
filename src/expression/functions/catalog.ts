import type { Builtin } from './builtin';
import { CONVERSIONS } from './conversions';
import { DATES } from './dates';
import { ENCODINGS } from './encodings';
import { IDENTIFIERS } from './identifiers';
import { LISTS } from './lists';
import { LOOKUPS } from './lookups';
import { MAPS } from './maps';
import { MATH } from './math';
import { PREDICATES } from './predicates';
import { TEXT } from './text';

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  [TEXT, PREDICATES, LISTS, MAPS, MATH, CONVERSIONS, ENCODINGS, DATES, LOOKUPS, IDENTIFIERS].flatMap(
    (group) => Object.entries(group),
  ),
);
