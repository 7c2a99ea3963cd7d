// What the page is given. Everything in it is plain JSON.
import type { Coverage, Exchange, FlowResult, LoadResult, StepState } from '../../result/types';

/** Text to show as it is, or data to show as indented JSON. */
export type Shown = unknown;

/** A problem or an assertion. */
export interface Note {
  tone: 'bad' | 'warn' | 'good';
  title: string;
  /** The title is an expression. */
  code?: boolean;
  where?: string;
  expected?: string;
  actual?: string;
  lines?: string[];
  source?: { line: number; before: string; marked: string; after: string };
  hint?: string;
}

/** What few steps have. */
export interface Extras {
  notes?: Note[];
  skipReason?: string;
  attempts?: number;
  tolerated?: boolean;
  request?: Message;
  response?: Message;
  curl?: string;
  outputLeftOut?: boolean;
}

export interface Message {
  head: string;
  body?: Shown;
}

/** An index into `Report.texts`. */
export type TextId = number;

export type Timings = [dns: number, connect: number, tls: number, wait: number, download: number];
export type Call = [method: Exchange['method'], url: TextId, status: number, timings?: Timings];

/** A row rather than an object, since there may be a hundred thousand. */
export type StepRow = [
  label: string,
  state: StepState,
  kind: TextId,
  where: TextId,
  startMs: number,
  durationMs: number,
  call: Call | null,
  passed: TextId[],
  reads: [source: TextId, value: TextId][],
  output: Shown,
  extras?: Extras,
];

export interface Flow {
  name: string;
  where: string;
  status: FlowResult['status'];
  durationMs: number;
  remark?: string;
  outputs?: Shown;
  steps: StepRow[];
}

export interface Failure {
  title: string;
  notes?: Note[];
  /** Indexes of the flow, and of the step within it. */
  step?: [flow: number, step: number];
  times?: number;
}

export interface Report {
  /** Nothing but warnings explains the verdict. */
  strict: boolean;
  failures: Failure[];
  warnings: Note[];
  flows: Flow[];
  texts: string[];
  references?: [source: string, where: string][];
  coverage?: Coverage;
  load?: Omit<LoadResult, 'thresholds' | 'failures'> & { thresholds: Note[] };
}
