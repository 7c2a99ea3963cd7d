import { setMaxListeners } from 'node:events';
import { Fault } from '../problem/fault';

/** Stops work, and all that it started. Like `AbortSignal`, but cheap enough to make one for every step. */
export class Cancellation {
  reason: Fault | undefined;
  /** Most have one listener at a time, which needs no set. */
  private listener?: () => void;
  private listeners?: Set<() => void>;
  private timer?: NodeJS.Timeout;
  private controller?: AbortController;
  private readonly follow = (): void =>
    this.abort(new Fault('canceled', this.parent?.reason?.message ?? 'canceled'));

  constructor(private readonly parent?: Cancellation) {
    if (parent?.aborted) this.follow();
    else parent?.addEventListener('abort', this.follow);
  }

  get aborted(): boolean {
    return this.reason !== undefined;
  }

  abort(reason: Fault): void {
    if (this.reason) return;
    this.reason = reason;
    this.controller?.abort(reason);
    this.listener?.();
    for (const listener of this.listeners ?? []) listener();
  }

  throwIfAborted(): void {
    if (this.reason) throw this.reason;
  }

  /** Aborts after `ms`, in place of any earlier deadline. */
  abortAfter(ms: number, reason: () => Fault): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.abort(reason()), ms);
  }

  stopClock(): void {
    clearTimeout(this.timer);
  }

  /** To be called when the work is over. */
  release(): void {
    clearTimeout(this.timer);
    this.parent?.removeEventListener('abort', this.follow);
  }

  addEventListener(_type: 'abort', listener: () => void): void {
    if (this.listener) (this.listeners ??= new Set()).add(listener);
    else this.listener = listener;
  }

  removeEventListener(_type: 'abort', listener: () => void): void {
    if (this.listener === listener) this.listener = undefined;
    else this.listeners?.delete(listener);
  }

  /** For libraries that insist on the real thing. */
  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      setMaxListeners(0, this.controller.signal);
      if (this.reason) this.controller.abort(this.reason);
    }
    return this.controller.signal;
  }

  /** Settles as `work` does, or rejects as soon as this is aborted. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(this.reason);
      if (this.aborted) stop();
      this.addEventListener('abort', stop);
      void work.then(resolve, reject).finally(() => this.removeEventListener('abort', stop));
    });
  }

  async sleep(ms: number): Promise<void> {
    const until = performance.now() + ms;
    let timer: NodeJS.Timeout | undefined;
    try {
      // A timer can fire a little early, and cannot span more than 24 days.
      for (let left = ms; left > 0; left = until - performance.now()) {
        await this.race(new Promise((resolve) => (timer = setTimeout(resolve, Math.min(left, 2 ** 31 - 1)))));
      }
    } finally {
      clearTimeout(timer);
    }
  }
}
