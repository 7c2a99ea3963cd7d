import { Opaque } from '../../value/value';

export abstract class Zone extends Opaque {
  readonly typeName = 'time.Location';

  constructor(readonly name: string) {
    super();
  }

  /** Seconds east of UTC at a Unix time. */
  abstract offsetAt(seconds: number): number;

  /** Such as `CET`; empty where there is none. */
  abstract abbreviationAt(seconds: number): string;

  toText(): string {
    return this.name;
  }

  toData(): string {
    return this.name;
  }
}

export class FixedZone extends Zone {
  constructor(
    name: string,
    private readonly offset: number,
  ) {
    super(name);
  }

  offsetAt(): number {
    return this.offset;
  }

  abbreviationAt(): string {
    return this.name;
  }
}

/** Each locale knows only the abbreviations in use where it is spoken. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'ja-JP'];

class RegionZone extends Zone {
  private offsets?: Intl.DateTimeFormat;
  private readonly abbreviations = new Map<number, string>();

  offsetAt(seconds: number): number {
    this.offsets ??= this.format('en-US', 'longOffset');
    const [, sign, hours = 0, minutes = 0, rest = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(this.offsets.format(seconds * 1000)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest));
  }

  abbreviationAt(seconds: number): string {
    const key = this.offsetAt(seconds);
    const known = this.abbreviations.get(key) ?? this.findAbbreviation(seconds);
    this.abbreviations.set(key, known);
    return known;
  }

  private findAbbreviation(seconds: number): string {
    for (const locale of LOCALES) {
      const parts = this.format(locale, 'short').formatToParts(seconds * 1000);
      const name = parts.find((part) => part.type === 'timeZoneName')?.value ?? '';
      if (/^[A-Z]+$/.test(name)) return name;
    }
    return '';
  }

  private format(locale: string, timeZoneName: 'short' | 'longOffset'): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat(locale, {
      timeZone: this === LOCAL ? undefined : this.name,
      timeZoneName,
    });
  }
}

/** Answers without `Intl` where it can, which takes long to start. */
class LocalZone extends RegionZone {
  override offsetAt(seconds: number): number {
    return 0 - Math.round(new Date(seconds * 1000).getTimezoneOffset() * 60);
  }

  override abbreviationAt(seconds: number): string {
    return this.offsetAt(seconds) === 0 ? 'UTC' : super.abbreviationAt(seconds);
  }
}

export const UTC: Zone = new FixedZone('UTC', 0);
export const LOCAL: Zone = new LocalZone('Local');

const known = new Map([
  ['', UTC],
  ['UTC', UTC],
  ['Local', LOCAL],
]);

export function zoneNamed(name: string): Zone | undefined {
  let zone = known.get(name);
  if (zone) return zone;
  // Newer runtimes also take an offset for a name.
  if (!/^[A-Z]/.test(name)) return undefined;
  zone = new RegionZone(name);
  try {
    zone.offsetAt(0);
  } catch {
    return undefined;
  }
  if (known.size < 1000) known.set(name, zone);
  return zone;
}
