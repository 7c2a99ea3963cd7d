import { Cancellation } from '../../engine/cancellation';
import { timedOut } from '../../engine/execute';
import type { Auth } from '../../flow/model';
import type { Header, HttpResponse } from '../../http';
import { Fault } from '../../problem/fault';
import { toText } from '../../value/json';
import { isMap } from '../../value/value';
import type { Services } from '../services';
import type { SignIn } from './auth';
import { guardFor } from './guard';
import { bodyValue } from './response';
import { formEncoded, percentEncoded, renderUrl } from './url';

interface Client {
  url: URL;
  id: string;
  secret: string;
  fields: [string, string][];
}

interface Grant {
  token: Promise<string>;
  renewAt: number;
}

const grantsByRun = new WeakMap<Services, Map<string, Grant>>();

/** A client-credentials token. One serves all steps of a run, until shortly before it expires. */
export async function accessToken(written: NonNullable<Auth['oauth2']>, signIn: SignIn): Promise<string> {
  const { scope, secrets } = signIn.context;
  const secret = scope.text(written.client_secret);
  secrets.add(secret, 'client_secret');
  const optional: [string, string][] = [
    ['scope', scope.text(written.scope)],
    ['audience', scope.text(written.audience)],
  ];
  const client: Client = {
    url: renderUrl(written.token_url, scope, ['https', 'http']).url,
    id: scope.text(written.client_id),
    secret,
    fields: [['grant_type', 'client_credentials'], ...optional.filter(([, value]) => value !== '')],
  };

  const grants = grantsByRun.get(signIn.services) ?? new Map<string, Grant>();
  grantsByRun.set(signIn.services, grants);
  const key = JSON.stringify(client);
  let grant = grants.get(key);
  if (!grant || performance.now() >= grant.renewAt) {
    const asked = performance.now();
    const fresh: Grant = {
      renewAt: Infinity,
      token: requestToken(client, signIn).then(
        ({ token, lifetimeMs }) => {
          fresh.renewAt = asked + lifetimeMs - Math.min(30_000, lifetimeMs / 10);
          return token;
        },
        (error: unknown) => {
          grants.delete(key);
          throw error instanceof Fault ? error.at(written.token_url.node) : error;
        },
      ),
    };
    grants.set(key, (grant = fresh));
  }
  return signIn.signal.race(grant.token);
}

async function requestToken(
  { url, id, secret, fields }: Client,
  { context, services }: SignIn,
): Promise<{ token: string; lifetimeMs: number }> {
  // Other steps wait for this too, so it does not end with the step that began it.
  const signal = new Cancellation(context.run.runtime.kill);
  signal.abortAfter(context.timeoutMs, () => timedOut(`the token request to ${url.host}`, context.timeoutMs));
  const post = (headers: Header[], form: [string, string][]): Promise<HttpResponse> =>
    services.http.send({
      method: 'POST',
      url,
      headers: [
        ['Content-Type', 'application/x-www-form-urlencoded'],
        ['Accept', 'application/json'],
        ...headers,
      ],
      body: Buffer.from(formEncoded(form)),
      followRedirects: false,
      holdsSecret: () => true,
      observer: guardFor(context, services),
      signal,
    });

  let response: HttpResponse;
  try {
    // Every server must take Basic, but many take the credentials in the form only.
    const basic = Buffer.from(`${percentEncoded(id)}:${percentEncoded(secret)}`).toString('base64');
    response = await post([['Authorization', `Basic ${basic}`]], fields);
    if ([400, 401, 403].includes(response.status))
      response = await post([], [...fields, ['client_id', id], ['client_secret', secret]]);
  } finally {
    signal.release();
  }

  const body = bodyValue(response.body);
  context.secrets.spot.inData(body);
  const {
    access_token: token,
    expires_in: seconds,
    error,
    error_description: description,
  } = isMap(body) ? body : ({} as Record<string, undefined>);
  if (response.status < 300 && typeof token === 'string' && token !== '') {
    const lifetime = Number(toText(seconds ?? 3600));
    return { token, lifetimeMs: (Number.isFinite(lifetime) ? lifetime : 3600) * 1000 };
  }
  const cause =
    [error, description].filter((part) => typeof part === 'string').join(': ') ||
    'no access_token in the reply';
  throw new Fault(
    response.status === 429 || response.status >= 500 ? 'network' : 'secret',
    `${url.host} gave no token (${response.status}, ${cause})`,
    {
      hint: 'Check token_url, client_id, client_secret and scope, and that the client may use the client credentials grant.',
    },
  );
}
