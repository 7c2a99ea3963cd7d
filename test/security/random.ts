/** Set HUSHFLOW_TEST_SEED to explore; a failure names the seed that repeats it. */
export const SEED = Number(process.env.HUSHFLOW_TEST_SEED ?? 1);

const PLAIN = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];

export function createRandom(seed = SEED) {
  let state = seed;
  const below = (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  };
  const pick = (items) => items[below(items.length)];
  const text = (length, alphabet = PLAIN) => Array.from({ length }, () => pick(alphabet)).join('');
  return { below, pick, text };
}

const JOINTS = {
  plain: ['-', '_', '.', ''],
  quotes: ['"', "'", '`', `"'`, '<', '>', '&', '&amp;'],
  backslashes: ['\\', '\\\\', '\\n', '\\"', '\\u0041', '/'],
  percents: ['%', '%41', '%2F', '%25', '% ', '%zz'],
  pluses: ['+', ' +', ' ', '*', '(!)', '~', '=', '?', '#', '@', ':', ';'],
  'non-ASCII': ['é', 'ß', 'à', '€', '密码', '🔑', 'İ'],
  lines: ['\n', '\r\n', '\n  ', '\t'],
};
JOINTS.mixed = Object.values(JOINTS).slice(0, -1).flat();

export const SHAPES = Object.keys(JOINTS);

/** Runs of letters and digits, by which any part can be recognised, joined by awkward characters. */
export function randomSecret(random, shape) {
  let secret = random.text(14);
  for (let joints = 0; joints < 3; joints++) secret += random.pick(JOINTS[shape]) + random.text(14);
  return secret;
}
