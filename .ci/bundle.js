// Builds the bundle that users run, into dist/ or the folder given as the argument.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';

const root = resolve(import.meta.dirname, '..');
const out = resolve(process.argv[2] ?? join(root, 'dist'));

// CommonJS, because the Secret Manager client reads __dirname, and because it starts faster.
const { code, assets } = await ncc(join(root, 'src/index.ts'), {
  esm: false,
  minify: true,
  cache: false,
  quiet: true,
  transpileOnly: true,
  target: 'es2022',
  license: 'licenses.txt',
});

const files = {
  ...Object.fromEntries(Object.entries(assets).map(([name, asset]) => [`bundle/${name}`, asset.source])),
  'bundle/index.js': code,
  'package.json': '{ "type": "commonjs" }\n',
  'index.js': "require('./bundle/index.js').action();\n",
  'cli.js': "#!/usr/bin/env node\nrequire('./bundle/index.js').cli();\n",
};

rmSync(out, { recursive: true, force: true });
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(out, name)), { recursive: true });
  writeFileSync(join(out, name), content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
}
