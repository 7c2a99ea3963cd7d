import { Fault } from '../../problem/fault';

interface Refusal {
  response?: { status: number; headers?: Record<string, string | undefined>; data?: { message?: unknown } };
}

function replyOf(error: unknown): Refusal['response'] {
  return (error as Refusal | undefined)?.response;
}

export function statusOf(error: unknown): number | undefined {
  return replyOf(error)?.status;
}

export function isRateLimit(error: unknown): boolean {
  const { status, headers = {}, data } = replyOf(error) ?? {};
  if (status !== 403) return status === 429;
  return (
    'retry-after' in headers ||
    headers['x-ratelimit-remaining'] === '0' ||
    /rate limit/i.test(String(data?.message))
  );
}

export interface Attempt {
  what: 'comment' | 'issue';
  fromFork: boolean;
  signal: AbortSignal;
}

/** Why GitHub would not take a comment or an issue, and what to change. */
export function refusal(error: unknown, attempt: Attempt): Fault {
  const [reason, hint] = diagnose(error, attempt);
  const subject = attempt.what === 'comment' ? 'the pull request comment' : 'the issue';
  return new Fault(replyOf(error) ? 'request' : 'network', `${subject} was not written: ${reason}`, { hint });
}

function diagnose(error: unknown, { what, fromFork, signal }: Attempt): [reason: string, hint: string] {
  const reply = replyOf(error);
  const later = 'The job summary has the same report. The next run tries again.';
  if (signal.aborted) return ['GitHub did not answer in time, or the job was canceled', later];
  // The error's own text is left out: it can quote the request's headers.
  if (!reply)
    return [
      'GitHub could not be reached, or its reply could not be read',
      `Check the runner's network and proxy. ${later}`,
    ];

  const { status, headers = {}, data } = reply;
  const said = `GitHub answered ${status}${typeof data?.message === 'string' ? ` (${data.message})` : ''}`;
  if (isRateLimit(error)) {
    const wait = Number(headers['retry-after'] ?? Number(headers['x-ratelimit-reset']) - Date.now() / 1000);
    const when = wait > 0 ? `in ${Math.ceil(wait / 60)} min` : 'later';
    return [
      `the token has reached its rate limit; ${said}`,
      `Run the job again ${when}, or give github-token a token with a limit of its own.`,
    ];
  }
  if (status === 401)
    return [said, 'The github-token is wrong or has expired. Leave it unset to use the token of the job.'];
  if (status === 410) return [said, 'Turn on Issues in the settings of the repository, or set issue: false.'];
  if (status !== 403 && status !== 404) return [said, later];
  if (/locked/i.test(said)) return [said, 'Unlock the conversation.'];
  if (fromFork) {
    const off = what === 'comment' ? 'comment: never' : 'issue: false';
    return [
      `a pull request from a fork gets a read-only token; ${said}`,
      `The job summary has the same report. Set ${off} for forks.`,
    ];
  }
  const permission = what === 'comment' ? 'pull-requests: write' : 'issues: write';
  return [
    said,
    `Add "${permission}" to the permissions of the job, or grant it to the token given as github-token.`,
  ];
}
