import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/harness/copy-bundle.js',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Cloud SDKs must not look for a metadata server.
    env: {
      METADATA_SERVER_DETECTION: 'none',
      AWS_EC2_METADATA_DISABLED: 'true',
      AZURE_TOKEN_CREDENTIALS: 'dev',
    },
  },
});
