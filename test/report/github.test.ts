import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startApi } from '../harness/api.js';
import { createWorkspace, runAction } from '../harness/hushflow.js';
import { APP_TOKEN, JOB_TOKEN, PERSONAL_TOKEN, startGitHub } from '../stand-ins/github-api.js';

const BOT = 'github-actions[bot]';
const pullRequest = (from = 'acme/shop') => ({
  pull_request: {
    number: 7,
    head: { repo: { full_name: from } },
    base: { repo: { full_name: 'acme/shop' } },
  },
});

/** A job that can be run again and again, against an API that answers with the status given. */
async function setUp(defaults, { event = pullRequest(), reply = {}, steps = 1, ...gitHubOptions } = {}) {
  const github = await startGitHub(gitHubOptions);
  let status;
  const api = await startApi(() => ({ status, body: reply }));
  const request = (index) => ({ name: `ping${index}`, url: api.url, assertions: ['response.status == 200'] });
  const flows = Array.from({ length: steps }, (_, index) => ({
    name: `health${index}`,
    steps: [{ request: request(index) }],
  }));
  const dir = createWorkspace({ 'api.yamlflow.yaml': { flows }, 'event.json': event });
  const job = { GITHUB_EVENT_PATH: join(dir, 'event.json'), GITHUB_WORKFLOW: 'Smoke', GITHUB_JOB: 'api' };
  const run = async (answer, { inputs, env } = {}) => {
    status = answer;
    const result = await runAction({
      dir,
      inputs: { ...defaults, ...inputs },
      env: { ...github.env, ...job, ...env },
    });
    expect(result.code, result.log).toBe(answer === 200 ? 0 : 1);
    expect(result.stderr).toBe('');
    expect(result.everything).not.toContain(JOB_TOKEN);
    return result.annotations
      .filter(({ name }) => name === 'warning')
      .map(({ message }) => message)
      .join('\n');
  };
  return { github, run };
}

const verdicts = (posts) => posts.map(({ body }) => /^## \S+ (\w+)/m.exec(body)?.[1]);

describe('the comment', () => {
  test('with on-failure, appears at a failure and turns green on recovery', async () => {
    const { github, run } = await setUp({ comment: 'on-failure' });
    const seen = [];
    for (const status of [200, 500, 200]) {
      expect(await run(status)).toBe('');
      seen.push(verdicts(github.comments));
    }
    expect(seen).toEqual([[], ['Failed'], ['Passed']]);
  });

  test.each([
    [JOB_TOKEN, BOT, 'shop-ci[bot]'],
    [APP_TOKEN, 'shop-ci[bot]', BOT],
    [PERSONAL_TOKEN, 'mona', BOT],
  ])('with %s, is found past the first page and among forgeries', async (token, login, other) => {
    const { github, run } = await setUp({ comment: 'always', 'github-token': token });
    await run(200);
    const own = github.comments.pop();
    github.addComment(other, own.body);
    github.addComment(login.replace('[bot]', '') + (login === 'mona' ? '[bot]' : ''), own.body);
    github.addComment(login, `A response said:\n${own.body}`);
    for (let count = 0; count < 230; count++) github.addComment('hubot', 'Looks good');
    const others = structuredClone(github.comments);
    github.comments.push(own);
    await run(500);
    expect(github.comments).toEqual([...others, own]);
    expect([own.user.login, ...verdicts([own])]).toEqual([login, 'Failed']);
  });

  test('is one for each job, shard and selection', async () => {
    const { github, run } = await setUp({ comment: 'always' });
    const variants = [
      {},
      { env: { GITHUB_JOB: 'other' } },
      { inputs: { shard: '1/2' } },
      { inputs: { flow: 'health0' } },
      {},
    ];
    for (const variant of variants) await run(200, variant);
    expect(github.comments).toHaveLength(4);
    expect(github.comments[1].body).toContain('Smoke / other');
  });

  test('is made anew when it was deleted meanwhile', async () => {
    const intercept = ({ method }) => void (method === 'PATCH' && github.comments.pop());
    const { github, run } = await setUp({ comment: 'always' }, { intercept });
    await run(200);
    expect(await run(500)).toBe('');
    expect(verdicts(github.comments)).toEqual(['Failed']);
  });

  test('fits the size limit and holds no secret', async () => {
    const reply = { access_token: 'tok-0123456789abcdef', text: '語'.repeat(9000) };
    const { github, run } = await setUp({ comment: 'always' }, { reply, steps: 30 });
    expect(await run(500)).toBe('');
    expect(github.comments[0].body).toContain('Shortened to fit');
    expect(github.comments[0].body).toContain('"access_token": "***"');
    expect(github.comments[0].body).not.toContain(reply.access_token);
  });

  test('needs a pull request, which only always complains of', async () => {
    const { github, run } = await setUp({}, { event: { schedule: '0 * * * *' } });
    expect(await run(500, { inputs: { comment: 'on-failure' } })).toBe('');
    expect(await run(200, { inputs: { comment: 'always' } })).toContain('no pull request');
    expect(github.requests).toEqual([]);
  });

  test('outlasts one server error', async () => {
    let calls = 0;
    const { github, run } = await setUp(
      { comment: 'always' },
      { intercept: () => ++calls === 1 && { status: 502 } },
    );
    expect(await run(200)).toBe('');
    expect(github.comments).toHaveLength(1);
  });
});

describe('the issue', () => {
  test('is opened, updated without a comment, closed, and opened afresh', async () => {
    const { github, run } = await setUp({ issue: true }, { event: {} });
    const states = () => github.issues().map(({ state }) => state);
    await run(200);
    expect(states()).toEqual([]);
    await run(500);
    await run(503);
    expect(github.issues()).toMatchObject([
      { state: 'open', title: 'API check failing: Smoke / api', body: expect.stringContaining('**503**') },
    ]);
    await run(200);
    expect([states(), verdicts(github.issues())]).toEqual([['closed'], ['Passed']]);
    await run(500);
    expect(states()).toEqual(['closed', 'open']);
    expect(github.comments).toEqual([]);
  });

  test('is told from pull requests and copies, past the first page', async () => {
    const { github, run } = await setUp({ issue: true }, { event: {} });
    await run(500);
    const [own] = github.issues();
    const decoys = [
      github.addIssue(BOT, { body: own.body, pull_request: {} }),
      github.addIssue('mona', { body: own.body }),
    ];
    for (let count = 0; count < 120; count++) github.addIssue(BOT, { body: null });
    await run(200);
    expect([own, ...decoys].map(({ state }) => state)).toEqual(['closed', 'open', 'open']);
  });
});

describe('a refusal is a warning that names the fix', () => {
  const comment = { comment: 'always' };
  const answering = (status, headers, body = { message: 'No' }) => ({
    intercept: () => ({ status, headers, body }),
  });

  test.each([
    ['no permission to comment', comment, { writable: ['issues'] }, 200, /pull-requests: write/],
    ['no permission for issues', { issue: true }, { writable: [] }, 500, /issues: write/],
    ['a fork', comment, { writable: [], event: pullRequest('mona/shop') }, 200, /fork.*job summary/s],
    ['issues turned off', { issue: true }, { hasIssues: false }, 500, /Turn on Issues/],
    ['a spent rate limit', comment, answering(403, { 'x-ratelimit-remaining': '0' }), 200, /rate limit/],
    ['too many requests', comment, answering(429, { 'retry-after': '120' }), 200, /rate limit.*in 2 min/s],
    ['a wrong token', { ...comment, 'github-token': 'ghp_wrong' }, {}, 200, /401.*wrong or has expired/s],
    ['an empty token', { ...comment, 'github-token': '' }, {}, 200, /github-token is empty/],
    ['an outage', comment, answering(503), 200, /503.*next run/s],
    ['a reply that is no list', comment, answering(200, {}, ''), 200, /could not be read/],
    ['a broken event file', comment, { event: '{' }, 200, /GITHUB_EVENT_PATH/],
  ])('%s', async (_, inputs, options, status, warning) => {
    const { github, run } = await setUp(inputs, options);
    expect(await run(status)).toMatch(warning);
    expect([...github.comments, ...github.issues()]).toEqual([]);
  });

  test('a refused comment does not hold back the issue', async () => {
    const { github, run } = await setUp({ ...comment, issue: true }, { writable: ['issues'] });
    expect(await run(500)).toContain('pull-requests: write');
    expect(github.issues()).toHaveLength(1);
  });
});
