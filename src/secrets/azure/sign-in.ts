import { untilRenewal } from '../cache';
import type { Call } from '../call';
import { newIdToken } from '../github';
import { tokenFromAz, type Token } from './az';
import type { Application } from './entra';

/** A token for every vault of one Azure cloud. A managed identity is never tried. */
export function signIn(domain: string, call: Call): Promise<Token> {
  return call.session.cache.get(`azure sign-in ${domain}`, call, async (call) => {
    const application = await applicationOf(call);
    const token = application
      ? await (await import('./entra')).tokenFromEntra(application, domain, call)
      : await tokenFromAz(`https://${domain}`, call);
    call.session.registry.add(token.token, 'the Azure sign-in');
    return untilRenewal(token, token.expiresOnTimestamp - Date.now());
  });
}

async function applicationOf(call: Call): Promise<Application | undefined> {
  const { settings, env, registry } = call.session;
  const { clientId, tenantId } = settings.azure;
  if (clientId && tenantId)
    return { clientId, tenantId, assertion: await newIdToken('api://AzureADTokenExchange', call) };

  for (const name of ['AZURE_CLIENT_SECRET', 'AZURE_CLIENT_CERTIFICATE_PASSWORD']) {
    if (env[name]) registry.add(env[name], name);
  }
  const proof =
    env.AZURE_CLIENT_SECRET || env.AZURE_CLIENT_CERTIFICATE_PATH || env.AZURE_FEDERATED_TOKEN_FILE;
  if (!proof || !env.AZURE_CLIENT_ID || !env.AZURE_TENANT_ID) return undefined;
  return { clientId: env.AZURE_CLIENT_ID, tenantId: env.AZURE_TENANT_ID };
}
