// What `@actions/*` gets when it imports "undici": see `paths` in tsconfig.json.
// `@actions/core` imports all of undici and never uses it, which would double our start-up time.
import type * as undici from 'undici/index.js';

export let ProxyAgent: typeof undici.ProxyAgent;
export let fetch: typeof undici.fetch;

/** To be awaited before `@actions/github` is loaded, which does use these two. */
export async function loadUndici(): Promise<void> {
  ({ ProxyAgent, fetch } = await import('undici/index.js'));
}
