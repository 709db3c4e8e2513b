// Builds the package in the current folder: `node bundle.mjs [NAME=src/entry.ts ...]`.
// One CommonJS file a package loads from ESM and CommonJS alike, and starts far faster than many small modules.
import { build } from 'esbuild';

const extraEntries = Object.fromEntries(process.argv.slice(2).map((entry) => entry.split('=')));

await build({
  entryPoints: { index: 'src/index.ts', ...extraEntries },
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  // Turns import() into a lazy require(), which spares each run the start of Node's ESM loader.
  supported: { 'dynamic-import': false },
  // esbuild exports through getters, which a hot loop in another package would call for every cell.
  footer: { js: "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });" },
  logLevel: 'warning',
});
