import { Fault } from '../../problem/fault';
import { integer, Opaque } from '../../value/value';

export const SECOND = 1_000_000_000n;
export const MINUTE = 60n * SECOND;
export const HOUR = 60n * MINUTE;
export const MAX_DURATION = 2n ** 63n - 1n;

const UNITS: Record<string, bigint> = {
  ns: 1n,
  us: 1000n,
  µs: 1000n,
  μs: 1000n,
  ms: 1_000_000n,
  s: SECOND,
  m: MINUTE,
  h: HOUR,
};

export class Duration extends Opaque {
  readonly typeName = 'time.Duration';

  constructor(readonly ns: bigint) {
    super();
    if (BigInt.asIntN(64, ns) !== ns)
      throw new Fault('expression', 'a duration cannot be longer than 292 years');
  }

  toText(): string {
    return formatDuration(this.ns);
  }

  toData(): number | bigint {
    return integer(this.ns);
  }
}

/** Nanoseconds from Go's syntax: `300ms`, `-1.5h`, `2h45m`. */
export function parseDuration(text: string): bigint | undefined {
  const body = text.replace(/^[+-]/, '');
  if (body === '0') return 0n;
  const term = /(?=\.?\d)(\d{0,30})(?:\.(\d{0,30})\d*)?(ns|[uµμm]s|[smh])/y;
  let total = 0n;
  do {
    const [, digits = '', fraction = '', name = ''] = term.exec(body) ?? [];
    const unit = UNITS[name];
    if (unit === undefined) return undefined;
    total += (BigInt(digits + fraction) * unit) / 10n ** BigInt(fraction.length);
  } while (term.lastIndex < body.length);
  if (text.startsWith('-')) total = -total;
  return BigInt.asIntN(64, total) === total ? total : undefined;
}

/** As Go writes it: `1h0m30s`, `1.5ms`, `0s`. */
export function formatDuration(ns: bigint): string {
  if (ns < 0n) return `-${formatDuration(-ns)}`;
  if (ns === 0n) return '0s';
  if (ns < 1000n) return `${ns}ns`;
  if (ns < 1_000_000n) return `${Number(ns) / 1e3}µs`;
  if (ns < SECOND) return `${Number(ns) / 1e6}ms`;
  const hours = ns >= HOUR ? `${ns / HOUR}h` : '';
  const minutes = ns >= MINUTE ? `${(ns % HOUR) / MINUTE}m` : '';
  const fraction = `.${String(ns % SECOND).padStart(9, '0')}`.replace(/\.?0*$/, '');
  return `${hours}${minutes}${(ns % MINUTE) / SECOND}${fraction}s`;
}
