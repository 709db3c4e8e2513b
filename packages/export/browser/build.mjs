// Turns the report's page into a module of three strings. The package bundles it, and so reads no file at run time.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const here = (path) => join(import.meta.dirname, path);

const bundled = (entry) =>
  buildSync({ entryPoints: [here(entry)], bundle: true, minify: true, write: false, target: 'es2023' }).outputFiles[0]
    .text;

const assets = {
  body: readFileSync(here('body.html'), 'utf8'),
  script: bundled('scripts/main.ts'),
  style: bundled('styles/main.css'),
};

mkdirSync(here('../dist'), { recursive: true });
writeFileSync(here('../dist/report-assets.js'), `module.exports = ${JSON.stringify(assets)};\n`);
