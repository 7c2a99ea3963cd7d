// Each contender is a function that runs one whole process in the given environment.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dump } from 'js-yaml';
import { runProcess, runStep, sealedEnv } from '../stand-ins/runner.js';

export const scratch = mkdtempSync(join(tmpdir(), 'hushflow-bench-'));
export const range = (length, make) => Array.from({ length }, (_, index) => make(index));

const PEERS = { newman: '6.2.2', '@stepci/runner': '2.0.7' };
const peers = join(tmpdir(), 'hushflow-bench-peers');
const QUIET = { DO_NOT_TRACK: '1', STEPCI_DISABLE_ANALYTICS: '1' };

function folderWith(files) {
  const dir = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, name), content);
  return dir;
}

export const script =
  (args, cwd = scratch) =>
  (env) =>
    runProcess(args, { cwd, env: { ...sealedEnv(scratch), ...QUIET, ...env } });

/** The built Action, as the runner starts it: log, three reports, summary and outputs. */
export function hushflow(steps, { inputs, env: own } = {}) {
  const workspace = folderWith({
    'flow.yamlflow.yaml': dump({ flows: [{ name: 'bench', steps }] }, { noRefs: true }),
  });
  const action = process.env.HUSHFLOW_BENCH_ACTION ?? join(import.meta.dirname, '../..');
  return async (env) => {
    const run = await runStep({
      action,
      workspace,
      inputs: { files: 'flow.yamlflow.yaml', ...inputs },
      env: { ...own, ...env },
    });
    return { ...run, report: () => JSON.parse(readFileSync(run.outputs['json-report'], 'utf8')) };
  };
}

export function chain(url, count) {
  const link = (index) =>
    index === 0
      ? { url: `${url}/items/0` }
      : { depends_on: `s${index - 1}`, url: `${url}/items/{{ s${index - 1}.response.body.next }}` };
  return range(count, (index) => ({
    request: { name: `s${index}`, ...link(index), assertions: ['response.status == 200'] },
  }));
}

/** Outside the project, so that they never become its dependencies. */
export function installPeers() {
  if (Object.keys(PEERS).every((name) => existsSync(join(peers, 'node_modules', name)))) return;
  mkdirSync(peers, { recursive: true });
  writeFileSync(join(peers, 'package.json'), JSON.stringify({ dependencies: PEERS }));
  execSync('npm install --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: peers,
    stdio: 'inherit',
  });
}

export function newman(url, count) {
  const exec = [
    'pm.test("status", () => pm.response.to.have.status(200));',
    'pm.variables.set("next", pm.response.json().next);',
  ];
  const item = range(count, (index) => ({
    name: `s${index}`,
    request: `${url}/items/{{next}}`,
    event: [{ listen: 'test', script: { exec } }],
  }));
  const dir = folderWith({
    'flow.json': JSON.stringify({ info: { name: 'bench' }, variable: [{ key: 'next', value: '0' }], item }),
  });
  const reports = [
    '-r',
    'cli,json,junit',
    '--reporter-json-export',
    'report.json',
    '--reporter-junit-export',
    'junit.xml',
  ];
  return script([join(peers, 'node_modules/newman/bin/newman.js'), 'run', 'flow.json', ...reports], dir);
}

export function stepCi(url, count) {
  const steps = range(count, (index) => ({
    name: `s${index}`,
    http: {
      url: `${url}/items/${index === 0 ? 0 : '${{captures.next}}'}`,
      method: 'GET',
      captures: { next: { jsonpath: '$.next' } },
      check: { status: 200 },
    },
  }));
  const main = `require(${JSON.stringify(join(peers, 'node_modules/@stepci/runner'))}).runFromFile('flow.yml').then(({ result }) => {
    require('node:fs').writeFileSync('report.json', JSON.stringify(result));
    process.exit(result.passed ? 0 : 1);
  });`;
  return script(
    ['main.cjs'],
    folderWith({
      'main.cjs': main,
      'flow.yml': dump({ version: '1.1', name: 'bench', tests: { chain: { steps } } }, { noRefs: true }),
    }),
  );
}
