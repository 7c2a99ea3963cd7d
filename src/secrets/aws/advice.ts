import type { Fault } from '../../problem/fault';
import { secretFault } from '../call';
import { adviceFor, isOutage, OUTAGE_HINT, quote, textAt } from '../conversation';
import { describeClaims } from '../jwt';
import type { Reply, Request } from '../wire';

const BAD_KEYS = [
  /UnrecognizedClient|InvalidClientTokenId|InvalidSignature|SignatureDoesNotMatch|ExpiredToken/,
  "The credentials are wrong or have expired. Sign in again, and check this machine's clock.",
] as const;

const SIGN_IN_ADVICE = [
  [
    /No OpenIDConnect provider/,
    "Create an IAM identity provider for the iss shown here, in the role's account.",
  ],
  [/Incorrect token audience/, "Add the aud shown here to the identity provider's audiences (client ids)."],
  [
    /AccessDenied.*AssumeRoleWithWebIdentity/s,
    "Check the role's ARN, and copy the sub shown here into its trust policy. A pattern with * needs StringLike, not StringEquals.",
  ],
  [
    /RegionDisabled/,
    "Activate STS for this region in the account's IAM settings, or set aws-region to another.",
  ],
  BAD_KEYS,
] as const;

export function xmlText(reply: Reply, element: string): string {
  const text = new RegExp(`<${element}>([^<]*)<`).exec(reply.text)?.[1] ?? '';
  const entities: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
  return text.replace(/&(lt|gt|amp|quot|apos);/g, (_, name: string) => entities[name] ?? '');
}

/** STS answers in XML, and Secrets Manager in JSON. */
function codeOf(reply: Reply): string {
  return (textAt(reply, '__type') || xmlText(reply, 'Code')).replace(/^.*#/, '');
}

function wordsOf(reply: Reply): string {
  return quote(
    reply,
    codeOf(reply),
    textAt(reply, 'Message') || textAt(reply, 'message') || xmlText(reply, 'Message'),
  );
}

/** AWS sends these with the status 400. */
export function isTransient(reply: Reply): boolean {
  return /^(?:Throttling|RequestLimitExceeded|IDPCommunicationError)/.test(codeOf(reply));
}

export function signInRefusal(reply: Reply, request: Request): Fault {
  const words = wordsOf(reply);
  if (isOutage(reply) || isTransient(reply))
    return secretFault(`the sign-in to AWS failed: ${words}`, OUTAGE_HINT);
  const form = new URLSearchParams(request.body);
  const role = form.has('RoleArn') ? ` as ${form.get('RoleArn')}` : '';
  return secretFault(
    `AWS refused the sign-in${role}: ${words}${describeClaims(form.get('WebIdentityToken'))}`,
    adviceFor(words, SIGN_IN_ADVICE) ??
      'Check the set-up against docs/aws.md. With single sign-on, run "aws sso login".',
  );
}

export function accessRefusal(reply: Reply, region: string): Fault {
  const words = wordsOf(reply);
  const message = `Secrets Manager in ${region} answered ${words}`;
  if (isOutage(reply) || isTransient(reply)) return secretFault(message, OUTAGE_HINT);
  const checkRegion = `If the secret is not in ${region}, set aws-region or give its ARN.`;
  const advice = adviceFor(words, [
    [
      /DecryptionFailure|AccessDenied.*(?:\bKMS\b|kms:)/s,
      "Allow kms:Decrypt on the secret's key, and check that the key is enabled.",
    ],
    [
      /AccessDenied/,
      `Allow secretsmanager:GetSecretValue on the secret's ARN, which ends in six random characters: NAME-??????. ${checkRegion}`,
    ],
    [
      /ResourceNotFound.*(?:staging label|VersionId)/s,
      'Store a value in the secret, or ask for a stage or version that it has.',
    ],
    [
      /InvalidRequest.*delet/s,
      'Restore the secret with "aws secretsmanager restore-secret", or use another.',
    ],
    BAD_KEYS,
  ]);
  return secretFault(message, advice ?? `Check the secret's name. ${checkRegion}`);
}
