import { join } from 'node:path';
import { buildOfflinePage } from '../../../tooling/config/offline-page.mjs';

const here = (path) => join(import.meta.dirname, path);

await buildOfflinePage({
  title: 'eparse series',
  body: '<main></main>\n<noscript>The chart needs JavaScript.</noscript>\n',
  script: here('main.ts'),
  style: here('page.css'),
  module: here('../dist/page-assets.js'),
});
