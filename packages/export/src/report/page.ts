import { createHash } from 'node:crypto';
import { body, script, style } from '#report-assets';
import type { FailureModel, FileModel } from './model';

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The page may run its own script and style, and nothing else: no request, and no HTML made from strings. */
const policy = (): string =>
  [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');

export const pageStart = (): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>eparse report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${body}`;

/** Users' text enters the page only here. Without `<`, none of it can end the element. */
export function dataBlock(model: FileModel | FailureModel): string {
  const json = JSON.stringify(model).replaceAll('<', '\\u003c');
  return `<script type="application/json" class="${'cause' in model ? 'failure' : 'file'}-data">${json}</script>\n`;
}

export const pageEnd = (): string => `<script>${script}</script>\n</body>\n</html>\n`;
