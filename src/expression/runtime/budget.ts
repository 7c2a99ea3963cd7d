import { Fault } from '../../problem/fault';
import { isMap, type Value } from '../../value/value';

const MAX_STEPS = 20_000_000;
export const MAX_BYTES = 128 * 1024 * 1024;
/** Above the depth of any JSON that we read, and far below that of the stack. */
const MAX_VALUE_DEPTH = 1000;

const CHARACTERS_PER_STEP = 32;
const BYTES_PER_ITEM = 32;
const BYTES_PER_ENTRY = 96;

/** What one evaluation has used up. Work and memory are charged before they are spent. */
export class Budget {
  private steps = 0;
  private bytes = 0;

  get hasBuilt(): boolean {
    return this.bytes > 0;
  }

  work(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) {
      throw new Fault('limit', `the expression takes more than ${MAX_STEPS / 1e6} million steps`, {
        hint: 'Filter the data first, or move the work to a js step.',
      });
    }
  }

  /** For reading through text. */
  scan(characters: number): void {
    this.work(characters / CHARACTERS_PER_STEP);
  }

  text(characters: number): void {
    this.afford(characters);
    this.bytes += characters;
  }

  list(items: number): void {
    this.text((items + 1) * BYTES_PER_ITEM);
  }

  map(entries: number): void {
    this.text((entries + 1) * BYTES_PER_ENTRY);
  }

  /** Refuses what would not fit, without charging for it. */
  afford(bytes: number): void {
    if (this.bytes + bytes > MAX_BYTES) throw tooLarge();
  }

  /** For each value that a walk through nested data reaches. */
  visit(depth: number): void {
    this.work(1);
    if (depth > MAX_VALUE_DEPTH) {
      throw new Fault('limit', `the value is nested more than ${MAX_VALUE_DEPTH} levels deep`);
    }
  }
}

export function tooLarge(): Fault {
  return new Fault('limit', `the expression builds more than ${MAX_BYTES / 1024 / 1024} MiB of data`);
}

/** A list that holds another many times over is cheap to build, but would explode in whoever writes it out. */
export function checkWritable(value: Value): void {
  if (typeof value !== 'object' || value === null) return;
  const budget = new Budget();
  const walk = (item: Value, depth: number): void => {
    budget.visit(depth);
    budget.text(typeof item === 'string' || item instanceof Uint8Array ? item.length + 8 : 8);
    if (typeof item === 'bigint') budget.text(item.toString(16).length);
    if (Array.isArray(item)) for (const inner of item) walk(inner, depth + 1);
    else if (isMap(item)) {
      for (const [key, inner] of Object.entries(item)) {
        budget.work(4);
        budget.text(key.length);
        walk(inner, depth + 1);
      }
    }
  };
  walk(value, 0);
}
