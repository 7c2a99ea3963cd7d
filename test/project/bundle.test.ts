import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApi } from '../harness/api.js';
import { flowOf, requestsTo } from '../harness/flows.js';
import { actionCopy, createWorkspace, runAction } from '../harness/hushflow.js';

test("the bundle carries its dependencies' licences", () => {
  const licences = readFileSync(join(actionCopy, 'dist/bundle/licenses.txt'), 'utf8');
  for (const name of ['undici', '@actions/core', '@google-cloud/secret-manager', 'js-yaml'])
    expect(licences).toMatch(new RegExp(`^${name}$`, 'm'));
});

test('a plain run loads no code of clouds, models, load runs, schemas or GitHub', async () => {
  const api = await startApi();
  const dir = createWorkspace({
    'a.yamlflow.yaml': flowOf([requestsTo(api)('a')]),
    'list.cjs':
      "process.on('exit', () => require('fs').writeFileSync('loaded.txt', Object.keys(require.cache).join('\\n')));",
  });
  const { read, code } = await runAction({ dir, env: { NODE_OPTIONS: '--require ./list.cjs' } });
  const loaded = read('loaded.txt')
    .split('\n')
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  const marks = [
    'SecretManagerServiceClient',
    'secretsmanager.GetSecretValue',
    'client_assertion_type',
    'chat/completions',
    'get_variable',
    'numberOfSignificantValueDigits',
    'unevaluatedProperties',
    'octokit',
  ];
  expect(code).toBe(0);
  expect(loaded).toContain('assertion failed');
  expect(marks.filter((mark) => loaded.includes(mark))).toEqual([]);
});
