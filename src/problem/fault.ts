import type { Span } from './source';

export type FaultKind =
  | 'usage' // an input or a flag
  | 'file' // a flow file, or a file that it names
  | 'expression'
  | 'missing' // a name or member that holds no value
  | 'secret' // a sign-in or a fetch
  | 'request' // a request that could not be built, or may not be sent
  | 'network'
  | 'timeout'
  | 'assertion'
  | 'script'
  | 'limit'
  | 'canceled'
  | 'flow'
  | 'internal';

export interface FaultDetails {
  /** How to fix it, in one or two sentences. */
  hint?: string;
  /** Where, in a file. */
  span?: Span;
  /** Where, within the template or expression at hand; its owner turns this into a span. */
  range?: { start: number; end: number };
}

/**
 * Every failure that we foresee. The message may quote values, since it is redacted on its way out,
 * but it must quote them whole: the redactor cannot recognise half a secret.
 */
export class Fault extends Error implements FaultDetails {
  hint?: string;
  span?: Span;
  range?: { start: number; end: number };

  constructor(
    readonly kind: FaultKind,
    message: string,
    details: FaultDetails = {},
  ) {
    super(message);
    this.hint = details.hint;
    this.span = details.span;
    this.range = details.range;
  }

  /** A copy placed at `span`, unless it already has a place. Cached failures are shared, hence the copy. */
  at(span: Span | undefined): Fault {
    return this.span ? this : new Fault(this.kind, this.message, { hint: this.hint, span });
  }
}

/** Anything thrown, as a fault. What we did not foresee is our own bug, and says so. */
export function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  return new Fault('internal', `unexpected error: ${messageOf(error)}`, {
    hint: 'This is a bug in hushflow. Please report it with the flow that caused it.',
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
