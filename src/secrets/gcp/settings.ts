import type { Complain, SecretSettings } from '../types';
import { PROJECT } from './name';

const PROVIDER =
  /^projects\/([^/]+)\/locations\/global\/workloadIdentityPools\/[a-z0-9-]+(\/providers\/[a-z0-9-]+)?$/;
export const PROVIDER_FORM = 'projects/NUMBER/locations/global/workloadIdentityPools/POOL/providers/PROVIDER';

/** Google's console shows the path behind a host name, and people paste it so. */
export function providerPath(setting: string): string {
  return setting.replace(/^(?:https:)?\/\/iam\.googleapis\.com\//, '');
}

export function checkGcpSettings(gcp: SecretSettings['gcp'], complain: Complain): void {
  const { workloadIdentityProvider: provider, serviceAccount, audience, project } = gcp;
  if (provider) checkProvider(provider, complain);
  for (const [name, value] of Object.entries({
    'gcp-service-account': serviceAccount,
    'gcp-audience': audience,
  })) {
    if (!value || provider) continue;
    complain(
      `${name} is set without gcp-workload-identity-provider`,
      `Set the provider too, or remove ${name} to use Application Default Credentials as they are.`,
    );
  }
  if (serviceAccount && !/^(?:[\w.+-]+@[a-z0-9.-]+\.gserviceaccount\.com|\d+)$/.test(serviceAccount)) {
    complain(
      "gcp-service-account is not a service account's address",
      'Write NAME@PROJECT.iam.gserviceaccount.com. No input takes a key.',
    );
  }
  if (project && !PROJECT.test(project)) {
    complain(
      `gcp-project "${project}" is not a project`,
      "Give the project's id, in lower case, or its number.",
    );
  }
}

function checkProvider(setting: string, complain: Complain): void {
  const [path, project = '', provider] = PROVIDER.exec(providerPath(setting)) ?? [];
  const name = 'gcp-workload-identity-provider';
  if (!path) complain(`${name} is not the path of a provider`, `Write ${PROVIDER_FORM}.`);
  else if (!provider) complain(`${name} names a pool, not a provider`, `Write ${path}/providers/PROVIDER.`);
  else if (!/^\d+$/.test(project)) {
    complain(
      `${name} has the project's id "${project}" where its number belongs`,
      `"gcloud projects describe ${project} --format='value(projectNumber)'" prints the number.`,
    );
  }
}
