// Runs the built Action or command in a fresh workspace, and gives back all that it wrote.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { runProcess, runStep, sealedEnv } from '../stand-ins/runner.js';

export const actionCopy = process.env.HUSHFLOW_TEST_COPY;

/** A folder that lasts for one test. A file's content is text, bytes, or data to write as JSON (which is YAML). */
export function createWorkspace(files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'hushflow-workspace-')));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    const literal = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(dir, name), literal ? content : JSON.stringify(content, null, 2));
  }
  return dir;
}

const workspaceFor = ({ dir, flow, files }) =>
  dir ?? createWorkspace({ ...(flow === undefined ? {} : { 'api.yamlflow.yaml': flow }), ...files });

/** Options: `flow` (the content of api.yamlflow.yaml), `files` or `dir`, `inputs`, `env`, `onStart(child)`. */
export async function runAction(options) {
  const dir = workspaceFor(options);
  return withReports(dir, await runStep({ action: actionCopy, workspace: dir, ...options }));
}

/** Options as for `runAction`, with `args` in place of `inputs`. */
export async function runCommand({ args, env, onStart, action = actionCopy, ...options }) {
  const dir = workspaceFor(options);
  const result = await runProcess([join(action, 'dist/cli.js'), ...args], {
    cwd: dir,
    env: { ...sealedEnv(dir), ...env },
    onStart,
  });
  return withReports(dir, { ...result, log: result.stdout + result.stderr });
}

/** `hushflow run` with reports on. */
export function runFlow(flow, { args = [], ...options } = {}) {
  return runCommand({ flow, args: ['run', '--report-dir', 'hushflow-reports', ...args], ...options });
}

function withReports(dir, result) {
  const read = (name) => (existsSync(join(dir, name)) ? readFileSync(join(dir, name), 'utf8') : undefined);
  const [json, junit, html] = ['report.json', 'junit.xml', 'report.html'].map((name) =>
    read(`hushflow-reports/${name}`),
  );
  const report = json === undefined ? undefined : JSON.parse(json);
  const rows = (report?.flows ?? report ?? []).flatMap((flow) => flow.nodes ?? []);
  return {
    ...result,
    dir,
    read,
    json,
    junit,
    html,
    report,
    rows,
    row: (name) => rows.findLast((row) => row.name === name),
    states: Object.fromEntries(rows.map((row) => [row.name, row.state])),
    /** Every byte written, bar the mask commands. */
    everything: [result.log, result.stderr, result.summary, result.outputFile, json, junit, html].join('\n'),
  };
}
