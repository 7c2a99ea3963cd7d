import { GetSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { textOrBytes } from '../../value/value';
import { untilTtl } from '../cache';
import type { Call, Payload } from '../call';
import { converse, unreadable, type Service } from '../conversation';
import { accessRefusal, isTransient } from './advice';
import { endpointOf, transportOver } from './client-config';
import type { AwsName } from './name';
import { defaultRegion } from './region';
import { readCredentials } from './sign-in';

export async function readSecret(name: AwsName, call: Call): Promise<Payload> {
  // Neither the SDK nor the service follows an ARN to its region.
  const region = name.region ?? (await defaultRegion(call));
  const stage = name.stage ?? (name.version ? '' : 'AWSCURRENT');
  const key = `aws ${region} ${name.id} ${stage} ${name.version ?? ''}`;
  return call.session.cache.get(key, call, async (call) =>
    untilTtl({ value: await getValue(name, region, call) }, call),
  );
}

async function getValue(name: AwsName, region: string, call: Call): Promise<string | Uint8Array> {
  // A copy, because the SDK writes on the object that it is given.
  const credentials = { ...(await readCredentials(region, call)) };
  const endpoint = endpointOf('SECRETS_MANAGER', call.session);
  const service: Service = {
    name: 'Secrets Manager',
    refusal: (reply) => accessRefusal(reply, region),
    isTransient,
    unknownHostHint: `Check that ${region} is a region of AWS.`,
  };
  const command = new GetSecretValueCommand({
    SecretId: name.id,
    VersionStage: name.stage,
    VersionId: name.version,
  });
  const { SecretString: text, SecretBinary: bytes } = await converse(call, service, (send) =>
    new SecretsManagerClient({ ...transportOver(send), region, endpoint, credentials }).send(command),
  );
  if (typeof text === 'string') return text;
  if (bytes) return textOrBytes(bytes);
  throw unreadable(service.name);
}
