import { Fault } from '../problem/fault';
import type { Cache } from './cache';
import type { SecretsOptions } from './types';

/** What all the references of one run share. */
export interface Session extends SecretsOptions {
  readonly cache: Cache;
  readonly closed: AbortSignal;
}

/** One piece of work for a session: a sign-in, a fetch, or both. */
export interface Call {
  readonly session: Session;
  readonly signal: AbortSignal;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
}

/** A stored value or a token. It stays the same object for as long as it is cached. */
export interface Payload {
  readonly value: string | Uint8Array;
}

export function secretFault(message: string, hint: string): Fault {
  return new Fault('secret', message, { hint });
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Ends `work` at the call's deadline or cancellation, even if it ignores its signal. Only the innermost
 * waits are bounded in this way, so that a timeout can name who was late.
 */
export async function bounded<T>(
  call: Call,
  who: () => string,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  call.signal.throwIfAborted();
  const controller = new AbortController();
  const cancel = (): void => controller.abort(call.signal.reason);
  const expire = (): void =>
    controller.abort(
      secretFault(
        `${who()} did not answer within ${call.session.settings.timeoutMs / 1000}s`,
        'Check that this machine can reach it, through a proxy if need be, or raise secret-timeout.',
      ),
    );
  const timer = setTimeout(
    expire,
    Math.min(Math.max(call.deadline - performance.now(), 0), LONGEST_TIMER_MS),
  );
  call.signal.addEventListener('abort', cancel);
  try {
    return await unlessAborted(work(controller.signal), controller.signal);
  } finally {
    clearTimeout(timer);
    call.signal.removeEventListener('abort', cancel);
  }
}

/** Stops waiting on abort. The work itself is left to whoever else waits for it. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const leave = (): void => reject(signal.reason);
    if (signal.aborted) leave();
    signal.addEventListener('abort', leave);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', leave));
  });
}
