import type {
  FlowResult,
  LoadFigures,
  LoadResult,
  Place,
  Problem,
  Redacted,
  RunResult,
  StepResult,
} from '../result/types';
import { cut, evidence, where } from './wording';

type Attributes = Record<string, string | number | undefined>;

interface Case {
  name: string;
  ms: number;
  place?: Place;
  attempts?: number;
  failure?: { state: string; text: string };
  skipped?: string;
  out?: string;
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** XML 1.0 cannot hold controls or lone surrogates at all, not even as references. */
const SPECIAL = /[&<>"\r\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu;

function escaped(text: string): string {
  return text.replace(
    SPECIAL,
    (character) => ENTITIES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function element(name: string, attributes: Attributes, content = ''): string {
  let written = '';
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined)
      written += ` ${key}="${typeof value === 'number' ? value : escaped(value).replaceAll('\n', '&#10;')}"`;
  }
  return `<${name}${written}>${content}</${name}>`;
}

const seconds = (ms: number): string => (ms / 1000).toFixed(3);

export function renderJunit(run: Redacted<RunResult>): string {
  const suites = run.flows.map((flow) => suite(flow.name, flow.durationMs, casesOf(flow), flow.place));
  if (run.load)
    suites.push(
      suite(run.load.scenario ?? run.load.flow, run.durationMs, loadCases(run.load), run.load.place),
    );
  // A reader that goes by the cases alone must see a failure wherever the run failed.
  if (run.problems.length > 0)
    suites.push(
      suite(
        'hushflow',
        0,
        run.problems.map((problem) => problemCase('run', problem)),
      ),
    );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n${suites.join('')}</testsuites>\n`;
}

function suite(name: string, ms: number, cases: Case[], place?: Place): string {
  const attributes = {
    name,
    tests: cases.length,
    failures: cases.filter(({ failure }) => failure).length,
    skipped: cases.filter(({ skipped }) => skipped !== undefined).length,
    time: seconds(ms),
    file: place?.file,
  };
  return `  ${element('testsuite', attributes, `\n${cases.map((each) => `    ${testCase(each, name)}\n`).join('')}  `)}\n`;
}

function testCase({ name, ms, place, attempts, failure, skipped, out }: Case, classname: string): string {
  let content = '';
  if (failure)
    content += element(
      'failure',
      { message: failure.state, type: failure.state },
      escaped(cut(failure.text, 16_000)),
    );
  if (skipped !== undefined) content += element('skipped', { message: skipped });
  if (out) content += element('system-out', {}, escaped(cut(out, 16_000)));
  return element(
    'testcase',
    { name, classname, time: seconds(ms), file: place?.file, line: place?.line, attempts },
    content,
  );
}

function describe({ message, place, hint }: Problem, details: string[] = []): string {
  return [message, ...details, place && `at ${where(place)}`, hint && `Fix: ${hint}`]
    .filter(Boolean)
    .join('\n');
}

function problemCase(name: string, problem: Problem): Case {
  return { name, ms: 0, place: problem.place, failure: { state: 'Failure', text: describe(problem) } };
}

function casesOf({ name, place, status, skipReason, steps, problems }: FlowResult): Case[] {
  if (status === 'skipped') return [{ name, ms: 0, place, skipped: skipReason ?? '' }];
  return [...steps.map(stepCase), ...problems.map((problem) => problemCase(name, problem))];
}

function stepCase(step: StepResult): Case {
  const { state, problem, exchange, callers = [] } = step;
  const failed = (state === 'Failure' || state === 'Canceled') && !step.tolerated;
  const details = (): string[] => [
    ...step.assertions
      .filter(({ passed }) => !passed)
      .flatMap((assertion, index) => [
        ...(index > 0 ? [`assertion failed: ${assertion.expression}`] : []),
        ...evidence(assertion),
      ]),
    ...(exchange
      ? [`${exchange.method} ${exchange.url}${exchange.status ? ` answered ${exchange.status}` : ''}`]
      : []),
  ];
  return {
    name: [...callers, step.name].join(' > '),
    ms: step.durationMs,
    place: step.place,
    attempts: step.attempts,
    failure: failed ? { state, text: problem ? describe(problem, details()) : state } : undefined,
    skipped: step.skipReason,
    out: step.warnings.map((warning) => `warning: ${describe(warning)}`).join('\n'),
  };
}

function loadCases({ steps, total, thresholds, failures }: LoadResult): Case[] {
  const measured = (name: string, { count, errorCount, p50, p95, p99, max, rps }: LoadFigures): Case => {
    const times = Object.entries({ p50, p95, p99, max }).map(
      ([label, micros]) => `${label} ${(micros / 1000).toFixed(1)} ms`,
    );
    const failure = failures.find(({ step }) => step === name);
    const figures = [
      `${count} requests`,
      `${errorCount} errors`,
      `${rps.toFixed(1)} a second`,
      ...times,
    ].join(', ');
    return {
      name,
      ms: p50 / 1000,
      out: failure ? `${figures}\nfirst failure: ${describe(failure.problem)}` : figures,
    };
  };
  return [
    ...steps.map((figures) => measured(figures.step, figures)),
    measured('TOTAL', total),
    ...thresholds.map((threshold): Case => {
      const text = [`threshold breached: ${threshold.expression}`, ...evidence(threshold)].join('\n');
      return {
        name: threshold.expression,
        ms: 0,
        place: threshold.place,
        failure: threshold.passed ? undefined : { state: 'Failure', text },
      };
    }),
  ];
}
