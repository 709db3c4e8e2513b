// Writes the static site into dist/site.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeNotices } from '../../../tooling/config/portable-build.mjs';

const here = (path) => join(import.meta.dirname, path);
const site = here('../dist/site');

rmSync(site, { recursive: true, force: true });
// With splitting, the code for a rare format, a cipher or a code page loads only for a file that needs it.
const { metafile } = await build({
  entryPoints: ['main.ts', 'worker.ts', 'style.css'].map(here),
  outdir: site,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2023',
  minify: true,
  metafile: true,
});
writeNotices(Object.keys(metafile.inputs), join(site, 'THIRD-PARTY-NOTICES.txt'));

const viewer = readFileSync(new URL(import.meta.resolve('@eparse/report/viewer.html')), 'utf8');
const page = readFileSync(here('index.html'), 'utf8').replace('<!-- viewer -->', () => viewer);
writeFileSync(join(site, 'index.html'), page);
