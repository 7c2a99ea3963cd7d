import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { runnerIdToken } from '../../src/action/id-token';
import { startGitHubOidc } from '../stand-ins/github-oidc.js';
import { verifyJwt } from '../stand-ins/jwt.js';
import { resolverFor, skipAhead, started, tempFile } from './resolver-rig';

describe('#github-id-token on the command line', () => {
  it('has the audience as written, and is renewed before it expires', async () => {
    const github = await started(startGitHubOidc());
    const { value, registered } = resolverFor(github.env);
    const reference = 'github-id-token:https://api.test/a?b=c&d#e';
    const first = await value(reference);
    expect(verifyJwt(first).aud).toBe('https://api.test/a?b=c&d#e');
    expect(registered).toEqual(expect.arrayContaining(github.tokens));
    skipAhead(180_000);
    expect(await value(reference)).toBe(first);
    skipAhead(60_000);
    expect(await value(reference)).not.toBe(first);
  });

  it('says why it cannot work', async () => {
    expect(await resolverFor({}).failure('github-id-token:a')).toContain('Only a GitHub Actions job');
    expect(await resolverFor({ GITHUB_ACTIONS: 'true' }).failure('github-id-token:a')).toContain(
      'contents: read, id-token: write',
    );
  });

  it('is held to the deadline by a source that ignores its signal', async () => {
    const { failure } = resolverFor({}, { timeoutMs: 50 }, { idToken: () => new Promise(() => {}) });
    expect(await failure('github-id-token:a')).toContain(
      "GitHub's OIDC endpoint did not answer within 0.05s",
    );
  });
});

describe('runnerIdToken', () => {
  function ask(env: Record<string, string | undefined>, signal = new AbortController().signal) {
    const unset = {
      ACTIONS_ID_TOKEN_REQUEST_URL: undefined,
      GITHUB_EVENT_NAME: undefined,
      GITHUB_EVENT_PATH: undefined,
    };
    for (const [name, value] of Object.entries({ ...unset, ...env })) vi.stubEnv(name, value);
    onTestFinished(() => void vi.unstubAllEnvs());
    return runnerIdToken('a', signal).catch((error) => error);
  }
  const pullRequestFrom = (name: string) => ({
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_EVENT_PATH: tempFile({ pull_request: { head: { repo: { full_name: name } } } }),
  });

  it('advises the permission', async () => {
    expect(await ask(pullRequestFrom('acme/shop'))).toMatchObject({
      kind: 'secret',
      hint: expect.stringContaining('contents: read, id-token: write'),
    });
  });

  it('knows a fork, and does not suggest pull_request_target', async () => {
    const { message, hint } = await ask(pullRequestFrom('someone/shop'));
    expect(message).toContain('from a fork');
    expect(hint).not.toContain('pull_request_target');
  });

  it('reports a refusal on one line', async () => {
    const github = await started(startGitHubOidc());
    const { message } = await ask({ ...github.env, ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'wrong' });
    expect(message).toMatch(/^GitHub gave no OIDC token: .*401.*Bad credentials$/);
  });

  it('settles on abort and drops the connection', async () => {
    const github = await started(startGitHubOidc({ failures: [{ on: 'oidc', hang: true }] }));
    const caller = new AbortController();
    const asking = ask(github.env, caller.signal);
    const call = await vi.waitUntil(() => github.calls[0], 30_000);
    caller.abort('left');
    expect(await asking).toBe('left');
    await call.ended;
  });
});
