// Turns a page into a module of two strings: what stands before its data, and what after. A package bundles that
// module, and so reads no file at run time.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { writeNotices } from './portable-build.mjs';

/** @param {string} entry */
const bundle = (entry) =>
  build({ entryPoints: [entry], bundle: true, minify: true, write: false, metafile: true, target: 'es2023' });

/** @param {string} text */
const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/**
 * `title` and `body` are HTML, and the others are paths.
 * @param {{ title: string, body: string, script: string, style: string, module: string }} page
 */
export async function buildOfflinePage({ title, body, module, ...entries }) {
  const [script, style] = await Promise.all([bundle(entries.script), bundle(entries.style)]);
  // In an inline script, this would change how the HTML parser looks for the script's end.
  const inlineScript = script.outputFiles[0]?.text.replaceAll('<!--', '\\x3C!--') ?? '';
  const inlineStyle = style.outputFiles[0]?.text ?? '';

  // The page may run its own script and style, and nothing else: no request, and no HTML made from strings.
  const policy = [
    "default-src 'none'",
    `script-src ${hash(inlineScript)}`,
    `style-src ${hash(inlineStyle)}`,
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
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${inlineStyle}</style>
</head>
<body>
${body}`;
  const pageEnd = `<script>${inlineScript}</script>\n</body>\n</html>\n`;

  mkdirSync(dirname(module), { recursive: true });
  writeFileSync(module, `module.exports = ${JSON.stringify({ pageStart, pageEnd })};\n`);
  const inputs = Object.values(script.metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  writeNotices(inputs, join(dirname(module), 'PAGE-NOTICES.txt'));
}
