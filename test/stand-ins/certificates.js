import { isIP } from 'node:net';
import { generate } from 'selfsigned';

const DAY = 24 * 60 * 60 * 1000;
const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

/** @typedef {{ cert: string, key: string }} Pair PEM, as `tls.createServer` takes it. */

/**
 * A new certificate authority. Its `cert` is what a client or a server should trust.
 * A negative `days` makes a certificate that has expired.
 */
export async function createAuthority(name = 'Test CA') {
  const ca = await issue(name, 365, [
    { name: 'basicConstraints', cA: true, critical: true },
    { name: 'keyUsage', keyCertSign: true, critical: true },
  ]);
  return {
    cert: ca.cert,
    /** @returns {Promise<Pair>} */
    server: (hosts = LOOPBACK, days = 30) => issue(hosts[0], days, serverExtensions(hosts), ca),
    /** @returns {Promise<Pair>} */
    client: (user = 'test-client', days = 30) =>
      issue(user, days, [{ name: 'extKeyUsage', clientAuth: true }], ca),
  };
}

/** @returns {Promise<Pair>} */
export function selfSigned(hosts = LOOPBACK) {
  return issue(hosts[0], 30, serverExtensions(hosts));
}

function serverExtensions(hosts) {
  const altNames = hosts.map((host) => (isIP(host) ? { type: 7, ip: host } : { type: 2, value: host }));
  return [
    { name: 'extKeyUsage', serverAuth: true },
    { name: 'subjectAltName', altNames },
  ];
}

async function issue(name, days, extensions, ca) {
  const made = await generate([{ name: 'commonName', value: name }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() + (Math.min(days, 0) - 1) * DAY),
    notAfterDate: new Date(Date.now() + days * DAY),
    extensions,
    ca,
  });
  return { cert: made.cert, key: made.private };
}
