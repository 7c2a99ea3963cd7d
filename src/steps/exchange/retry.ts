import type { Retry } from '../../flow/model';
import type { Fault } from '../../problem/fault';

/** A request that cannot be built or may not be sent will fare no better next time. */
export function isWorthRetrying({ kind }: Fault): boolean {
  return kind === 'assertion' || kind === 'network' || kind === 'timeout';
}

/** How long to pause after attempt number `attempt`: as configured, or longer if the server asks for it. */
export function pauseMs(
  { delay, backoff }: Retry,
  attempt: number,
  retryAfter: string | undefined,
): { ms: number; asked: number } {
  let asked = 0;
  if (retryAfter !== undefined)
    asked = /^\s*\d+\s*$/.test(retryAfter)
      ? Number(retryAfter) * 1000
      : Date.parse(retryAfter) - Date.now() || 0;
  return { ms: Math.max(delay * backoff ** (attempt - 1), asked), asked };
}
