import { MONTHS, readClock, wallSeconds, WEEKDAYS, type WallClock } from './calendar';
import { splitLayout } from './layout';
import { Time } from './time';
import { FixedZone, UTC, type Zone } from './zone';

interface Fields extends WallClock {
  yearDay?: number;
  afternoon?: boolean;
  offset?: number;
  utc?: boolean;
  abbreviation?: string;
}

type NumberField = [pattern: RegExp, key: keyof WallClock | 'yearDay', min: number, max: number];

const LOOSE = /^\d\d?/;
const TWO = /^\d\d/;

const NUMBERS: Record<string, NumberField> = {
  '2006': [/^\d{4}/, 'year', 0, 9999],
  '06': [TWO, 'year', 0, 99],
  '1': [LOOSE, 'month', 1, 12],
  '01': [TWO, 'month', 1, 12],
  '2': [LOOSE, 'day', 1, 31],
  _2: [/^ ?\d\d?/, 'day', 1, 31],
  '02': [TWO, 'day', 1, 31],
  __2: [/^ {0,2}\d{1,3}/, 'yearDay', 1, 366],
  '002': [/^\d{3}/, 'yearDay', 1, 366],
  '15': [LOOSE, 'hour', 0, 23],
  '3': [LOOSE, 'hour', 0, 12],
  '03': [TWO, 'hour', 0, 12],
  '4': [LOOSE, 'minute', 0, 59],
  '04': [TWO, 'minute', 0, 59],
  '5': [LOOSE, 'second', 0, 59],
  '05': [TWO, 'second', 0, 59],
};

/** Reads `text` by a Go layout. `zone` applies where the text names none. */
export function parseTime(text: string, layout: string, zone: Zone): Time | undefined {
  const fields: Fields = { year: 0, month: 1, day: 1, hour: 0, minute: 0, second: 0, nanosecond: 0 };
  const pieces = splitLayout(layout);
  let rest = text;
  for (const [index, piece] of pieces.entries()) {
    const length = index % 2 === 0 ? readLiteral(piece, rest) : readField(piece, rest, fields);
    if (length === undefined) return undefined;
    rest = rest.slice(length);
    // A fraction may follow the seconds even where the layout has none.
    if (index % 2 === 1 && NUMBERS[piece]?.[1] === 'second' && !/^[.,]/.test(pieces[index + 2] ?? '')) {
      rest = rest.slice(readFraction('.9', rest, fields));
    }
  }
  return rest === '' && settle(fields) ? inZone(fields, zone) : undefined;
}

/** Each `read` gives the length that it took from the start of `text`. A run of spaces matches any other. */
function readLiteral(literal: string, text: string): number | undefined {
  let at = 0;
  for (const char of literal.replace(/ +/g, ' ').split('')) {
    if (text[at] !== char && !(char === ' ' && at === text.length)) return undefined;
    if (char !== ' ') at++;
    else while (text[at] === ' ') at++;
  }
  return at;
}

function readField(field: string, text: string, fields: Fields): number | undefined {
  const numeric = NUMBERS[field];
  if (numeric) {
    const [pattern, key, min, max] = numeric;
    const digits = pattern.exec(text)?.[0];
    const value = Number(digits);
    if (!(value >= min && value <= max)) return undefined;
    fields[key] = field === '06' ? value + (value >= 69 ? 1900 : 2000) : value;
    return digits?.length;
  }
  if (/^[.,]/.test(field)) return readFraction(field, text, fields);
  if (/^[-Z]/.test(field)) return readOffset(field, text, fields);
  if (field === 'MST') {
    fields.abbreviation = /^(?:GMT[+-]\d\d?|[A-Z]{3,4}T|[A-Z]{3}|[+-]\d\d(?:\d\d)?)/.exec(text)?.[0];
    fields.utc ||= fields.abbreviation === 'UTC';
    return fields.abbreviation?.length;
  }
  if (field === 'PM' || field === 'pm') {
    fields.afternoon = text.startsWith(field);
    return fields.afternoon || text.startsWith(field === 'PM' ? 'AM' : 'am') ? 2 : undefined;
  }
  const isMonth = field.startsWith('Jan');
  const names = (isMonth ? MONTHS : WEEKDAYS).map((name) => (field.length === 3 ? name.slice(0, 3) : name));
  const index = names.findIndex((name) => text.slice(0, name.length).toLowerCase() === name.toLowerCase());
  if (isMonth) fields.month = index + 1;
  return names[index]?.length;
}

function readFraction(field: string, text: string, fields: Fields): number | undefined {
  const found = /^[.,]\d+/.exec(text)?.[0] ?? '';
  if (field.endsWith('0') && found.length !== field.length) return undefined;
  fields.nanosecond = Number(found.slice(1, 10).padEnd(9, '0'));
  return found.length;
}

function readOffset(field: string, text: string, fields: Fields): number | undefined {
  if (field.startsWith('Z') && text.startsWith('Z')) {
    fields.utc = true;
    return 1;
  }
  const found = text.slice(0, field.length);
  if (!/^[+-]/.test(found) || found.slice(1).replace(/\d/g, '0') !== field.slice(1).replace('7', '0'))
    return undefined;
  const [hours = 0, minutes = 0, seconds = 0] = (found.match(/\d\d/g) ?? []).map(Number);
  if (hours > 24 || minutes > 60 || seconds > 60) return undefined;
  fields.offset = (found.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
  return field.length;
}

/** Works in the half of the day and the day of the year, and tells whether such a day exists. */
function settle(fields: Fields): boolean {
  if (fields.afternoon === true && fields.hour < 12) fields.hour += 12;
  if (fields.afternoon === false && fields.hour === 12) fields.hour = 0;
  if (fields.yearDay !== undefined) {
    const { year, month, day } = readClock(wallSeconds({ ...fields, month: 1, day: fields.yearDay }), 0);
    if (year !== fields.year) return false;
    Object.assign(fields, { month, day });
  }
  return readClock(wallSeconds(fields), 0).day === fields.day;
}

function inZone(fields: Fields, zone: Zone): Time {
  if (fields.utc) return Time.at(fields, UTC);
  const { offset, abbreviation } = fields;
  const local = Time.at(fields, zone);
  if (offset !== undefined) {
    const fixed = Time.at(fields, new FixedZone(abbreviation ?? '', offset));
    return zone.offsetAt(fixed.seconds) === offset ? new Time(fixed.ns, zone) : fixed;
  }
  if (abbreviation === undefined || abbreviation === zone.abbreviationAt(local.seconds)) return local;
  // As in Go, an abbreviation that the zone does not know has no offset.
  return Time.at(fields, new FixedZone(abbreviation, 0));
}
