import { expect, test } from 'vitest';
import { formatDuration, parseDuration } from '../../src/expression';
import { toText } from '../../src/value/json';
import { faultOf, run } from './scope';

const T = 'date("2024-02-29T13:04:05.25+01:00")';
const ZURICH = '"2006-01-02 15:04", "Europe/Zurich"';

test.each([
  [T, '2024-02-29 13:04:05.25 +0100 +01'],
  [`[${T}, duration("1ms")]`, '["2024-02-29T13:04:05.25+01:00",1000000]'],
  ['date("2024-03-01")', '2024-03-01 00:00:00 +0000 UTC'],
  ['date("07:08:09")', '0000-01-01 07:08:09 +0000 UTC'],
  ['date("Thu, 29 Feb 2024 13:04:05 GMT")', '2024-02-29 13:04:05 +0000 GMT'],
  ['date("01 Mar 99 10:00 UTC").Year()', '1999'],
  ['date("march 1, 2024 12:30am", "January 2, 2006 3:04pm")', '2024-03-01 00:30:00 +0000 UTC'],
  ['date("2024 060", "2006 002").Day()', '29'],
  [`date("2024-07-01 12:00", ${ZURICH})`, '2024-07-01 12:00:00 +0200 CEST'],
  [`date("2024-03-30 12:00", ${ZURICH}).AddDate(0, 0, 1).UTC().Hour()`, '10'],
  [`date("2024-07-01 12:00", ${ZURICH}).IsDST()`, 'true'],
  [`${T}.In(timezone("America/New_York"))`, '2024-02-29 07:04:05.25 -0500 EST'],
  [
    `${T}.Format("Monday Mon January Jan _2 2/1/06 03:4:5 PM .000 Z0700 -07:00:00")`,
    'Thursday Thu February Feb 29 29/2/24 01:4:5 PM .250 +0100 +01:00:00',
  ],
  [
    `let t = ${T}; [t.Year(), t.Day(), t.Hour(), t.Minute(), t.Second(), t.Nanosecond(), t.YearDay()]`,
    '[2024,29,13,4,5,250000000,60]',
  ],
  [
    `let t = ${T}; [t.Month() == 2, t.Month().String(), int(t.Weekday()), t.Weekday() in 1..5]`,
    '[true,"February",4,true]',
  ],
  [`let t = ${T}; [t.Unix(), t.UnixMilli(), t.UnixNano()]`, '[1709208245,1709208245250,1709208245250000000]'],
  ['date("2021-01-03").ISOWeek()', '[2020,53]'],
  [`${T}.AddDate(1, 0, 0).Format("2006-01-02")`, '2025-03-01'],
  [`${T}.UTC().Truncate(duration("24h"))`, '2024-02-29 00:00:00 +0000 UTC'],
  [`${T}.Round(duration("5m")).Minute()`, '5'],
  [`${T} - date("2024-02-29")`, '12h4m5.25s'],
  [`${T} == ${T}.UTC() and ${T} - duration("1ns") < ${T} and ${T}.Before(now())`, 'true'],
  ['2 * duration("45m") + -duration("1s")', '1h29m59s'],
  [
    '[duration("90m").Hours(), duration("1s").Milliseconds(), duration("1s") > duration("1ms")]',
    '[1.5,1000,true]',
  ],
  ['duration("-90s").Round(duration("1m")).Abs()', '2m0s'],
])('%s', (source, text) => expect(toText(run(source))).toBe(text));

test.each([
  'date("2023-02-29")',
  'date("2024-01-01 x")',
  'date("2024-1-1")',
  'timezone("Mars/Base")',
  'duration("1d")',
  'now().Hours()',
  'now().Add(1)',
  'now().Year(1)',
  'now() > "2024-01-01"',
  'now().AddDate(9999999, 0, 0)',
  'duration("1h") * 9999999999',
])('%s is an error', (source) => expect(faultOf(() => run(source)).kind).toBe('expression'));

test.each([
  ['0', '0s'],
  ['90s', '1m30s'],
  ['1.5h', '1h30m0s'],
  ['+.5s', '500ms'],
  ['-1500us', '-1.5ms'],
  ['1µs1ns', '1.001µs'],
  ['10s', '10s'],
  ['1h0.000000001s', '1h0m0.000000001s'],
])('the duration %s reads %s', (text, written) =>
  expect(formatDuration(parseDuration(text) ?? -1n)).toBe(written),
);

test.each(['', '5', 's', '.s', '1 s', '1s ', '1h-1m', '9999999h'])('"%s" is no duration', (text) => {
  expect(parseDuration(text)).toBeUndefined();
});
