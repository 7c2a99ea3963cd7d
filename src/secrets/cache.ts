import { setMaxListeners } from 'node:events';
import { unlessAborted, type Call } from './call';

export interface Perishable<T> {
  value: T;
  freshForMs: number;
}

interface Load {
  readonly result: Promise<unknown>;
  readonly controller: AbortController;
  waiting: number;
}

/** Secrets and tokens by key. Callers who want the same one at the same time share one load. */
export class Cache {
  private readonly values = new Map<string, { value: unknown; staleAt: number }>();
  private readonly loads = new Map<string, Load>();

  /** A load has the deadline of the call that began it, and is cancelled when its last caller leaves. */
  async get<T>(key: string, call: Call, load: (call: Call) => Promise<Perishable<T>>): Promise<T> {
    call.signal.throwIfAborted();
    call.session.closed.throwIfAborted();
    const kept = this.values.get(key);
    if (kept && Date.now() < kept.staleAt) return kept.value as T;

    const shared = this.loads.get(key) ?? this.begin(key, call, load);
    shared.waiting++;
    try {
      return (await unlessAborted(shared.result, call.signal)) as T;
    } finally {
      if (--shared.waiting === 0) {
        this.loads.delete(key);
        if (call.signal.aborted) shared.controller.abort(call.signal.reason);
      }
    }
  }

  cancelAll(reason: unknown): void {
    for (const load of this.loads.values()) load.controller.abort(reason);
    this.values.clear();
  }

  private begin<T>(key: string, call: Call, load: (call: Call) => Promise<Perishable<T>>): Load {
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    const result = load({ ...call, signal: controller.signal }).then(({ value, freshForMs }) => {
      this.values.set(key, { value, staleAt: Date.now() + freshForMs });
      return value;
    });
    const begun = { result, controller, waiting: 0 };
    this.loads.set(key, begun);
    return begun;
  }
}

/** Keeps a stored secret for as long as the settings say. */
export function untilTtl<T>(value: T, call: Call): Perishable<T> {
  return { value, freshForMs: call.session.settings.cacheTtlMs };
}

const RENEWAL_MARGIN_MS = 5 * 60_000;
const ASSUMED_LIFETIME_MS = 60_000;

/** Keeps a token until shortly before it expires. A fixed margin would make a 5-minute token stale at birth. */
export function untilRenewal<T>(value: T, lifetimeMs: number): Perishable<T> {
  const lifetime = Number.isFinite(lifetimeMs) ? lifetimeMs : ASSUMED_LIFETIME_MS;
  return { value, freshForMs: lifetime - Math.min(RENEWAL_MARGIN_MS, lifetime / 3) };
}
