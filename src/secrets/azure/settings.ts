import type { Complain, SecretSettings } from '../types';

const GUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** A tenant goes by its id or by one of its domains. */
export function isTenant(text: string): boolean {
  return GUID.test(text) || /^[a-z0-9][a-z0-9-]*(?:\.[a-z0-9-]+)+$/i.test(text);
}

export function checkAzureSettings(
  { clientId, tenantId }: SecretSettings['azure'],
  complain: Complain,
): void {
  const both = 'Set both for keyless sign-in, or neither to use environment credentials or az.';
  if (clientId && !tenantId) complain('azure-client-id is set without azure-tenant-id', both);
  if (tenantId && !clientId) complain('azure-tenant-id is set without azure-client-id', both);
  if (clientId && !GUID.test(clientId)) {
    complain(
      'azure-client-id is not a GUID',
      'Give the application (client) id, not a name or a client secret.',
    );
  }
  if (tenantId && !isTenant(tenantId)) {
    complain(
      'azure-tenant-id is neither a GUID nor a domain',
      '"az account show --query tenantId" prints it.',
    );
  }
}
