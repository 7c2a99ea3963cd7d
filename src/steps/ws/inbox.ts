import type { Cancellation } from '../../engine/cancellation';

export type Received = { message: string | Uint8Array; index: number };

const MAX_MESSAGES = 10_000;
const MAX_BYTES = 64 * 2 ** 20;

export const BACKLOG_LIMIT = `${MAX_MESSAGES} messages or ${MAX_BYTES / 2 ** 20} MiB`;

/** Messages that have arrived and have not been read yet. */
export class Inbox {
  private readonly unread: Received[] = [];
  private readonly readers = new Set<() => void>();
  private bytes = 0;
  /** Why no more will come. */
  closed?: string;

  /** False when the backlog is full. */
  put(received: Received): boolean {
    if (this.closed !== undefined) return true;
    if (this.unread.length >= MAX_MESSAGES || this.bytes > MAX_BYTES) return false;
    this.unread.push(received);
    this.bytes += received.message.length;
    this.wake();
    return true;
  }

  close(cause: string): void {
    this.closed ??= cause;
    this.wake();
  }

  /** The next message, or `undefined` once all are read and the socket has closed. */
  async take(signal: Cancellation): Promise<Received | undefined> {
    signal.throwIfAborted();
    while (this.unread.length === 0 && this.closed === undefined)
      await signal.race(new Promise<void>((resume) => this.readers.add(resume)));
    const received = this.unread.shift();
    this.bytes -= received?.message.length ?? 0;
    return received;
  }

  private wake(): void {
    for (const resume of this.readers) resume();
    this.readers.clear();
  }
}
