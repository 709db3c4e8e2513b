import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildOfflinePage } from '../../../tooling/config/offline-page.mjs';

const here = (path) => join(import.meta.dirname, path);

await buildOfflinePage({
  title: 'eparse report',
  body: readFileSync(here('body.html'), 'utf8'),
  script: here('scripts/main.ts'),
  style: here('styles/main.css'),
  module: here('../dist/report-assets.js'),
});
