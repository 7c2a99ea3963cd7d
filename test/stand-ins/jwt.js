import { generateKeyPairSync, randomUUID, sign, verify } from 'node:crypto';

let pair;

/** One key signs for every stand-in in the process, since making one is slow. */
export function signingKeys() {
  return (pair ??= generateKeyPairSync('rsa', { modulusLength: 2048 }));
}

const encode = (data) => Buffer.from(JSON.stringify(data)).toString('base64url');

export function signJwt(claims, lifetimeSeconds) {
  const iat = Math.floor(Date.now() / 1000);
  const payload = { jti: randomUUID(), iat, exp: iat + lifetimeSeconds, ...claims };
  const signed = `${encode({ alg: 'RS256', typ: 'JWT' })}.${encode(payload)}`;
  return `${signed}.${sign('sha256', Buffer.from(signed), signingKeys().privateKey).toString('base64url')}`;
}

/** The claims, with `expired` added, or nothing if the signature is wrong. */
export function verifyJwt(token = '') {
  const [header, payload, signature = ''] = token.split('.');
  const signed = Buffer.from(`${header}.${payload}`);
  if (!verify('sha256', signed, signingKeys().publicKey, Buffer.from(signature, 'base64url')))
    return undefined;
  const claims = JSON.parse(Buffer.from(payload, 'base64url').toString());
  return { ...claims, expired: claims.exp * 1000 <= Date.now() };
}
