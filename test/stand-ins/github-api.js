// The part of GitHub's API that comments and issues use, with its refusals. It is laid out like Enterprise Server's.
import { startApi } from '../harness/api.js';

export const JOB_TOKEN = 'ghs_standInToken0123456789';
export const APP_TOKEN = 'ghs_standInAppToken0123456';
export const PERSONAL_TOKEN = 'ghp_standInPersonalToken01';

const LOGINS = { [JOB_TOKEN]: 'github-actions[bot]', [APP_TOKEN]: 'shop-ci[bot]', [PERSONAL_TOKEN]: 'mona' };
const REPOSITORY = '/api/v3/repos/acme/shop';

const refuse = (status, message) => ({ status, body: { message } });
const notFound = () => refuse(404, 'Not Found');
const forbidden = () => refuse(403, 'Resource not accessible by integration');

/**
 * `writable` lists the token's write permissions. `intercept(request)` may answer in GitHub's place.
 * Pull request 7 exists from the start.
 */
export async function startGitHub({
  writable = ['pull-requests', 'issues'],
  hasIssues = true,
  intercept,
} = {}) {
  const comments = [];
  const issues = [];
  let lastId = 100;
  const add = (list, post) => list[list.push(post) - 1];
  const addComment = (login, body, thread = 7) =>
    add(comments, { id: ++lastId, thread, user: { login }, body });
  const addIssue = (login, fields) =>
    add(issues, { number: ++lastId, state: 'open', user: { login }, ...fields });
  addIssue('mona', { number: 7, body: null, pull_request: {} });

  function listing(items, url) {
    const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
    const page = Number(url.searchParams.get('page') ?? 1);
    url.searchParams.set('page', page + 1);
    const headers = items.length > page * size ? { Link: `<${url}>; rel="next"` } : {};
    return { headers, body: items.slice((page - 1) * size, page * size) };
  }

  function write(permission, { title, body }, act) {
    if (!writable.includes(permission)) return forbidden();
    if (Buffer.byteLength(body ?? '') > 65_536) return refuse(422, 'Body is too long');
    if (title?.length > 256) return refuse(422, 'Title is too long');
    return act();
  }

  function route(call, url, sent, login) {
    const id = Number(/\d+/.exec(call));
    const issue = issues.find(({ number }) => number === id);
    const edit = (post) => (post ? { body: Object.assign(post, sent) } : notFound());
    switch (call.replace(/\d+/, 'N')) {
      case 'GET /issues/N/comments':
        return issue
          ? listing(
              comments.filter(({ thread }) => thread === id),
              url,
            )
          : notFound();
      case 'POST /issues/N/comments':
        if (!issue) return notFound();
        return write('pull-requests', sent, () => ({ status: 201, body: addComment(login, sent.body, id) }));
      case 'PATCH /issues/comments/N':
        return write('pull-requests', sent, () => edit(comments.find((comment) => comment.id === id)));
      case 'GET /issues': {
        const { state = 'open', creator } = Object.fromEntries(url.searchParams);
        const wanted = (item) =>
          ['all', item.state].includes(state) && (!creator || item.user.login === creator);
        return listing(issues.filter(wanted).reverse(), url);
      }
      case 'POST /issues':
        if (!hasIssues) return refuse(410, 'Issues are disabled for this repo');
        if (!sent.title) return refuse(422, 'Title is missing');
        return write('issues', sent, () => ({ status: 201, body: addIssue(login, sent) }));
      case 'PATCH /issues/N':
        return write('issues', sent, () => edit(issue));
      default:
        return notFound();
    }
  }

  const api = await startApi(async (request) => {
    const { method, path, headers, body } = request;
    const login = LOGINS[headers.authorization?.replace(/^(token|bearer) /i, '')];
    if (!login) return refuse(401, 'Bad credentials');
    if (!headers['user-agent']) return refuse(403, 'A User-Agent header is required');
    const answer = await intercept?.(request);
    if (answer) return answer;
    if (path === '/api/v3/user') return login.endsWith('[bot]') ? forbidden() : { body: { login } };
    if (path === '/api/graphql') return { body: { data: { viewer: { login } } } };
    if (!path.startsWith(`${REPOSITORY}/`)) return notFound();
    const call = `${method} ${path.slice(REPOSITORY.length)}`;
    return route(call, new URL(request.url, api.url), body ? JSON.parse(body) : {}, login);
  });

  return {
    comments,
    addComment,
    addIssue,
    requests: api.requests,
    issues: () => issues.filter((issue) => !issue.pull_request),
    env: { GITHUB_API_URL: `${api.url}/api/v3`, GITHUB_REPOSITORY: 'acme/shop' },
  };
}
