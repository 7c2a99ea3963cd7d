// The one test that calls a real cloud. It runs only when both variables are set; see docs/gcp.md.
import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { createSecrets } from '../../src/secrets';

const { HUSHFLOW_LIVE_GCP_SECRET: path, HUSHFLOW_LIVE_GCP_SHA256: digest } = process.env;

it.skipIf(!path || !digest)('reads a real secret from Secret Manager', async ({ onTestFinished }) => {
  const gcp = {
    workloadIdentityProvider: process.env.HUSHFLOW_LIVE_GCP_PROVIDER,
    serviceAccount: process.env.HUSHFLOW_LIVE_GCP_SERVICE_ACCOUNT,
  };
  const secrets = createSecrets({
    settings: { gcp, aws: {}, azure: {}, cacheTtlMs: 0, timeoutMs: 30_000 },
    env: process.env,
    registry: { add() {} },
    proxyFor: () => undefined,
  });
  onTestFinished(() => secrets.close());
  const { value } = await secrets.resolve({ provider: 'gcp', path: path! }, new AbortController().signal);
  // Digests are compared, so that a failure prints no value.
  expect(createHash('sha256').update(value).digest('hex')).toBe(digest);
});
