import type { Fault } from '../../problem/fault';
import { secretFault } from '../call';
import { adviceFor, isOutage, OUTAGE_HINT, quote, textAt } from '../conversation';
import { describeClaims } from '../jwt';
import type { Reply, Request } from '../wire';
import { PROVIDER_FORM } from './settings';

const SIGN_IN_ADVICE = [
  [
    /127 bytes/,
    'The repository and branch are too long for google.subject. Shorten the branch name, or map google.subject to a shorter claim such as assertion.repository_id.',
  ],
  [
    /invalid_target/,
    "Check the provider's path, that it has the project's number and not its id, and that neither pool nor provider is disabled or deleted.",
  ],
  [/Invalid value for "audience"/, `Give the provider's full path: ${PROVIDER_FORM}.`],
  [
    /unauthorized_client|attribute condition/,
    "Compare the provider's attribute condition with these claims. Letter case counts.",
  ],
  [
    /audience in ID Token/,
    "Set gcp-audience to one of the provider's allowed audiences, or clear that list.",
  ],
  [/issuer in ID Token/, "Set the provider's issuer URI to the iss shown here."],
  [/stale to sign-in/, "The OIDC token was too old. Run the job again, and check the runner's clock."],
  [/invalid_rapt|expired or revoked/, 'Sign in again with "gcloud auth application-default login".'],
  [
    /Invalid JWT|account not found/,
    'The service account key is deleted or disabled, or the clock is wrong. Prefer keyless sign-in.',
  ],
] as const;

const API_DISABLED = /SERVICE_DISABLED|has not been used in project/;

/** Token endpoints answer in OAuth's form, and all others in Google's. */
function wordsOf(reply: Reply): string {
  const code = textAt(reply, 'error') || textAt(reply, 'error.status');
  return quote(reply, code, textAt(reply, 'error_description') || textAt(reply, 'error.message'));
}

export function signInRefusal(reply: Reply, request: Request): Fault {
  const words = wordsOf(reply);
  if (isOutage(reply)) return secretFault(`the sign-in to Google Cloud failed: ${words}`, OUTAGE_HINT);
  const claims = describeClaims(new URLSearchParams(request.body).get('subject_token'));
  return secretFault(
    `${request.url.host} refused the sign-in to Google Cloud: ${words}${claims}`,
    adviceFor(words, SIGN_IN_ADVICE) ?? 'Check the credentials, and the set-up against docs/gcp.md.',
  );
}

export function impersonationRefusal(reply: Reply, account: string, claims: string): Fault {
  const message = `could not act as ${account}: ${wordsOf(reply)}`;
  if (isOutage(reply)) return secretFault(message, OUTAGE_HINT);
  if (API_DISABLED.test(reply.text)) {
    return secretFault(message, 'Run "gcloud services enable iamcredentials.googleapis.com".');
  }
  if (reply.status === 404) return secretFault(message, "Check the service account's address.");
  return secretFault(
    message + claims,
    claims
      ? "Grant roles/iam.workloadIdentityUser on the account to this repository's principal set, and check that the provider maps the attribute that the grant names. A new grant can take 5 minutes."
      : 'Grant roles/iam.serviceAccountTokenCreator on the account to the identity that is signed in.',
  );
}

export function accessRefusal(reply: Reply, principal: string, claims: string): Fault {
  const message = `Secret Manager answered ${wordsOf(reply)}`;
  if (isOutage(reply)) return secretFault(message, OUTAGE_HINT);
  if (API_DISABLED.test(reply.text)) {
    return secretFault(message, 'Run "gcloud services enable secretmanager.googleapis.com".');
  }
  if (reply.status === 403) {
    return secretFault(
      message + claims,
      `Grant roles/secretmanager.secretAccessor on the secret to ${principal}. Check the name too: a secret that does not exist can get the same answer.`,
    );
  }
  if (reply.status === 401)
    return secretFault(
      message,
      "The access token was not accepted. Sign in again, and check this machine's clock.",
    );
  if (textAt(reply, 'error.status') === 'FAILED_PRECONDITION') {
    return secretFault(
      message,
      'Add a new version or pin an enabled one: "latest" is the newest version, even if that is disabled or destroyed.',
    );
  }
  return secretFault(message, "Check the secret's name, project and location, and that it has this version.");
}
