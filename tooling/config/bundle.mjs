// Builds the package in the current folder: `node bundle.mjs [--portable [--first MODULE]] [NAME=src/entry.ts ...]`.
// One CommonJS file a package loads from ESM and CommonJS alike, and starts far faster than many small modules.
// A portable package also survives being bundled, for Node or for a browser: see portable-build.mjs.
import { build } from 'esbuild';
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { buildPortable } from './portable-build.mjs';

const { values, positionals } = parseArgs({
  options: { portable: { type: 'boolean' }, first: { type: 'string' } },
  allowPositionals: true,
});

// src/internal.ts exports the index and more. It is then the bundle, so that each class exists once.
const main = existsSync('src/internal.ts') ? 'internal' : 'index';

/** @type {import('esbuild').BuildOptions} */
const forNode = {
  entryPoints: { [main]: `src/${main}.ts`, ...Object.fromEntries(positionals.map((entry) => entry.split('='))) },
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  sourcemap: true,
  // Turns import() into a lazy require(), which spares each run the start of Node's ESM loader.
  // It also keeps \p{L} in a literal, where esbuild would make a new RegExp for each use.
  supported: { 'dynamic-import': false, 'regexp-unicode-property-escapes': true },
  // esbuild exports through getters, which a hot loop in another package would call for every cell.
  footer: { js: "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });" },
  logLevel: 'warning',
};

await (values.portable ? buildPortable(forNode, values.first) : build(forNode));

/** @type {import('esbuild').Plugin} */
const fromInternal = {
  name: 'from-internal',
  setup(builder) {
    builder.onResolve({ filter: /^\.\// }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path: './internal.js', external: true },
    );
  },
};

if (main === 'internal')
  await build({ ...forNode, entryPoints: ['src/index.ts'], sourcemap: false, plugins: [fromInternal] });
