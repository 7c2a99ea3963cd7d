/** Shorter encodings of a secret would match innocent text. */
const MIN_ENCODED = 6;

/** The lines of a secret that are worth hiding by themselves: not `{`, `},` or blank. */
export function linesOf(secret: string): string[] {
  const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
  const filled = lines.filter((line) => line !== '');
  return filled.length === 1 ? filled : filled.filter((line) => /[^\s\p{P}\p{S}]/u.test(line));
}

/** What ordinary handling makes of a secret, short of escaping it. */
export function spellingsOf(secret: string): string[] {
  const spellings = [secret];
  // YAML and SQL double the quote. A header read as Latin-1 garbles UTF-8. URLs drop tabs and line breaks.
  if (secret.includes("'")) spellings.push(secret.replaceAll("'", "''"));
  if (/[^\x00-\x7f]/.test(secret)) spellings.push(Buffer.from(secret).toString('latin1'));
  if (/[\t\r\n]/.test(secret)) spellings.push(secret.replace(/[\t\r\n]/g, ''));
  // Host names and header names change case on the way.
  if (secret.length >= 8) spellings.push(secret.toLowerCase(), secret.toUpperCase());
  return spellings.filter((spelling) => spelling.trim() !== '');
}

/** The escaped forms that we send ourselves, which a server may then echo in base64 or hex. */
export function sentFormsOf(secret: string): string[] {
  const wellFormed = Buffer.from(secret).toString();
  const form = new URLSearchParams([['', wellFormed]]).toString().slice(1);
  return [...new Set([secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(wellFormed), form])];
}

/** Hex, and base64 in both alphabets at each of the three alignments that it can have within longer data. */
export function encodingsOf(bytes: Uint8Array): string[] {
  const buffer = Buffer.from(bytes);
  const hex = buffer.toString('hex');
  const whole = buffer.toString('base64');
  const base64 = [whole, whole.replace(/=+$/, '')];
  for (let lead = 0; lead < 3; lead++) {
    const shifted = Buffer.concat([Buffer.alloc(lead), buffer]).toString('base64');
    // Keep only the characters that the neighbouring bytes have no part in.
    base64.push(shifted.slice(Math.ceil((lead * 4) / 3), Math.floor(((lead + buffer.length) * 4) / 3)));
  }
  const urlSafe = base64.map((text) => text.replaceAll('+', '-').replaceAll('/', '_'));
  return [hex, hex.toUpperCase(), ...base64, ...urlSafe].filter((text) => text.length >= MIN_ENCODED);
}

/** What to hand to a CI runner's own masking: the lines, and the encodings that it does not derive. */
export function masksOf(secret: string | Uint8Array): string[] {
  const bytes = Buffer.from(secret);
  const encoded = [bytes.toString('base64url'), bytes.toString('hex')];
  if (typeof secret !== 'string') return [bytes.toString('base64'), ...encoded];
  const lines = linesOf(secret);
  if (lines[0] !== secret) encoded.push(bytes.toString('base64'));
  const derived = [...sentFormsOf(secret).slice(1), ...encoded].filter((text) => text.length >= MIN_ENCODED);
  return lines.length === 0 ? [] : [...new Set([...lines, ...derived])];
}
