import { Fault } from '../problem/fault';
import type { Cancellation } from './types';

/** One call of the client, which its caller's signal or the client's closing can end at any point. */
export class Errand {
  /** Set by the phase at hand, to let go of what it holds. */
  onCancel?: (reason: unknown) => void;
  private canceled = false;
  private reason: unknown;

  constructor(private readonly reject: (reason: unknown) => void) {}

  cancel(reason: unknown): void {
    this.canceled = true;
    this.reason = reason;
    this.reject(reason);
    this.onCancel?.(reason);
  }

  throwIfCanceled(): void {
    if (this.canceled) throw this.reason;
  }
}

export class Errands {
  private readonly running = new Set<Errand>();
  private closed = false;

  /** Rejects as soon as the signal aborts, without waiting for `work` to notice. */
  run<T>(signal: Cancellation, work: (errand: Errand) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (signal.aborted) return reject(signal.reason);
      if (this.closed) return reject(closedFault());
      const errand = new Errand(reject);
      const cancel = (): void => errand.cancel(signal.reason);
      const end = (): void => {
        this.running.delete(errand);
        signal.removeEventListener('abort', cancel);
      };
      this.running.add(errand);
      signal.addEventListener('abort', cancel);
      work(errand).then(
        (result) => {
          end();
          resolve(result);
        },
        (error: unknown) => {
          end();
          reject(error);
        },
      );
    });
  }

  close(): void {
    this.closed = true;
    for (const errand of this.running) errand.cancel(closedFault());
  }
}

function closedFault(): Fault {
  return new Fault('canceled', 'the run ended before the request did');
}
