import { untilRenewal } from '../cache';
import { bounded, secretFault, type Call, type Payload } from '../call';
import { converse, isOutage, OUTAGE_HINT, quote, textAt, unreadable, type Service } from '../conversation';
import { endpointFrom } from '../endpoint';
import { lifetimeMsOf } from '../jwt';

const ISSUER: Service = {
  name: "GitHub's OIDC endpoint",
  refusal: (reply) =>
    secretFault(
      `GitHub gave no OIDC token: ${quote(reply, '', textAt(reply, 'message'))}`,
      isOutage(reply)
        ? OUTAGE_HINT
        : 'Pass on the ACTIONS_ID_TOKEN_REQUEST_ variables of this job unchanged.',
    ),
};

export function readIdToken(audience: string, call: Call): Promise<Payload> {
  return call.session.cache.get(`github-id-token ${audience}`, call, async (call) => {
    const value = await newIdToken(audience, call);
    return untilRenewal({ value }, lifetimeMsOf(value));
  });
}

/** Each exchange with a cloud gets a token of its own, as they last only minutes. */
export async function newIdToken(audience: string, call: Call): Promise<string> {
  const { env, registry, idToken } = call.session;
  const requestToken = env.ACTIONS_ID_TOKEN_REQUEST_TOKEN;
  if (requestToken) registry.add(requestToken, 'ACTIONS_ID_TOKEN_REQUEST_TOKEN');
  const token = idToken
    ? await bounded(
        call,
        () => ISSUER.name,
        (signal) => idToken(audience, signal),
      )
    : await askRunner(audience, call);
  registry.add(token, 'the GitHub OIDC token');
  return token;
}

function askRunner(audience: string, call: Call): Promise<string> {
  const { env } = call.session;
  const endpoint = endpointFrom(env, 'ACTIONS_ID_TOKEN_REQUEST_URL');
  const requestToken = env.ACTIONS_ID_TOKEN_REQUEST_TOKEN;
  if (!endpoint || !requestToken) {
    throw secretFault(
      'there is no GitHub OIDC token here: ACTIONS_ID_TOKEN_REQUEST_URL and ACTIONS_ID_TOKEN_REQUEST_TOKEN are not both set',
      env.GITHUB_ACTIONS === 'true'
        ? 'Give the job "permissions: { contents: read, id-token: write }". Pull requests from forks never get a token.'
        : 'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, pass a token in with #env:NAME.',
    );
  }
  const url = new URL(
    `${endpoint}${endpoint.includes('?') ? '&' : '?'}audience=${encodeURIComponent(audience)}`,
  );
  return converse(call, ISSUER, async (send) => {
    const reply = await send({ method: 'GET', url, headers: { authorization: `Bearer ${requestToken}` } });
    const token = textAt(reply, 'value');
    if (!token) throw unreadable(ISSUER.name);
    return token;
  });
}
