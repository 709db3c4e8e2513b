// Turns the report's page into a module of two strings. The package bundles it, and so reads no file at run time.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeNotices } from '../../../tooling/config/portable-build.mjs';

const here = (path) => join(import.meta.dirname, path);

const bundle = (entry) =>
  build({
    entryPoints: [here(entry)],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: 'es2023',
  });

const bundles = await Promise.all([bundle('scripts/main.ts'), bundle('styles/main.css')]);
const [script, style] = bundles.map(({ outputFiles }) => outputFiles[0].text);
// In an inline script, this would change how the HTML parser looks for the script's end.
const inlineScript = script.replaceAll('<!--', '\\x3C!--');
const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The page may run its own script and style, and nothing else: no request, and no HTML made from strings. */
const policy = [
  "default-src 'none'",
  `script-src ${hash(inlineScript)}`,
  `style-src ${hash(style)}`,
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const pageStart = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>eparse report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${readFileSync(here('body.html'), 'utf8')}`;
const pageEnd = `<script>${inlineScript}</script>\n</body>\n</html>\n`;

mkdirSync(here('../dist'), { recursive: true });
writeFileSync(here('../dist/report-assets.js'), `module.exports = ${JSON.stringify({ pageStart, pageEnd })};\n`);
writeNotices(Object.keys(Object.values(bundles[0].metafile.outputs)[0].inputs), here('../dist/PAGE-NOTICES.txt'));
