import { onTestFinished } from 'vitest';
import { startGcp } from '../stand-ins/gcp.js';
import { startGitHubOidc } from '../stand-ins/github-oidc.js';
import { startProxy } from '../stand-ins/proxy.js';

/** Secret Manager with these secrets, by `PROJECT/NAME`. `action` and `command` are what each needs to sign in. */
export async function startVault(secrets) {
  const [gcp, github] = await Promise.all([startGcp({ secrets }), startGitHubOidc()]);
  onTestFinished(() => Promise.all([gcp.close(), github.close()]));
  return {
    gcp,
    tokens: () => [...gcp.tokens, ...github.tokens],
    action: { inputs: gcp.inputs, env: { ...gcp.env, ...github.env } },
    command: {
      files: { 'login.json': gcp.credentials.login() },
      env: { ...gcp.env, GOOGLE_APPLICATION_CREDENTIALS: 'login.json' },
    },
  };
}

/** Sends all but loopback to a proxy that knows only the made-up `hosts`, so that no name is ever looked up. */
export async function startNetwork(hosts = {}) {
  const proxy = await startProxy(hosts);
  onTestFinished(() => proxy.close());
  return { proxy, env: { http_proxy: proxy.url, https_proxy: proxy.url, no_proxy: '127.0.0.1' } };
}
