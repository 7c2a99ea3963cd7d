// Tests run a copy of the bundle with no node_modules near it, as the runner does.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function copyBundle() {
  const root = join(import.meta.dirname, '../..');
  const copy = mkdtempSync(join(tmpdir(), 'hushflow-action-'));
  const sources = {
    dist: process.env.HUSHFLOW_TEST_DIST ?? join(root, 'dist'),
    'action.yml': join(root, 'action.yml'),
  };
  for (const [name, source] of Object.entries(sources)) {
    if (existsSync(source)) cpSync(source, join(copy, name), { recursive: true });
  }
  process.env.HUSHFLOW_TEST_COPY = copy;
  return () => rmSync(copy, { recursive: true, force: true });
}
