import { Cache } from './cache';
import { secretFault, type Call, type Payload, type Session } from './call';
import { faultOf, labelOf, parseReference } from './reference';
import { select } from './selection';
import type { ResolvedSecret, Secrets, SecretsOptions } from './types';

export function createSecrets(options: SecretsOptions): Secrets {
  const closing = new AbortController();
  const session: Session = { ...options, cache: new Cache(), closed: closing.signal };
  const selections = new WeakMap<Payload, Map<string | undefined, ResolvedSecret>>();

  async function perform<T>(
    label: string,
    signal: AbortSignal,
    work: (call: Call) => Promise<T>,
  ): Promise<T> {
    try {
      signal.throwIfAborted();
      return await work({ session, signal, deadline: performance.now() + options.settings.timeoutMs });
    } catch (error) {
      throw signal.aborted ? signal.reason : faultOf(label, error);
    }
  }

  return {
    resolve(reference, signal) {
      const label = labelOf(reference);
      return perform(label, signal, async (call) => {
        const { read, field } = parseReference(reference);
        const payload = await read(call);
        const fields = selections.get(payload) ?? new Map<string | undefined, ResolvedSecret>();
        const resolved = fields.get(field) ?? select(payload, field, label, options.registry);
        selections.set(payload, fields.set(field, resolved));
        return resolved;
      });
    },

    awsCredentials: (region, signal) =>
      perform('AWS credentials', signal, async (call) =>
        (await import('./aws')).readCredentials(region, call),
      ),

    close() {
      closing.abort(secretFault('the run has ended', 'Nothing is fetched after that.'));
      session.cache.cancelAll(closing.signal.reason);
    },
  };
}
