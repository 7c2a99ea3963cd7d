const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

function base32(value: number, length: number): string {
  let text = '';
  for (let rest = value; text.length < length; rest = Math.floor(rest / 32))
    text = ALPHABET.charAt(rest % 32) + text;
  return text;
}

const prefix = base32(Date.now(), 10) + base32(Math.floor(Math.random() * 2 ** 45), 9);
let counter = 0;

/** A ULID for a report row: unique and ascending, not unguessable. */
export function nextId(): string {
  return prefix + base32(counter++, 7);
}
