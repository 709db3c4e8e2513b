import { EparseError } from '@eparse/core';
import { delimitedSyntax } from '../formats/delimited';
import { htmlSyntax } from '../formats/html';
import { jsonSyntax } from '../formats/json';
import { markdownSyntax } from '../formats/markdown';
import type { Syntax } from '../formats/syntax';
import { forTerminal } from '../terminal/printable';
import { terminalSyntax } from '../terminal/syntax';
import { createWriter } from './create-writer';
import { textEncoder } from './text-encoder';
import { TEXT_FORMATS, type TextFormat, type WriteOptions, type Writer } from './writer';

/** What a writer needs of a Node.js writable stream. */
export interface TextStream {
  write(text: string, done: (error?: Error | null) => void): unknown;
  /** A terminal's width. */
  columns?: number;
  /** On a terminal, control characters are spelled out in every format. */
  isTTY?: boolean;
}

function chooseSyntax(format: TextFormat, options: WriteOptions): Syntax {
  switch (format) {
    case 'text':
      return terminalSyntax(options);
    case 'json':
    case 'jsonl':
      return jsonSyntax(format, options);
    case 'csv':
    case 'tsv':
      return delimitedSyntax(format, options);
    case 'markdown':
      return markdownSyntax();
    case 'html':
      return htmlSyntax();
    default:
      throw new EparseError(
        'bad-option',
        `there is no text format ${JSON.stringify(format)}. Choose from: ${TEXT_FORMATS.join(', ')}.`,
      );
  }
}

/**
 * Opens a writer on a stream such as `process.stdout`. The stream stays open after `finish`.
 * A failed write rejects with the stream's own error; listening for its `error` event stays the caller's job.
 *
 * @example
 * const writer = openWriter(process.stdout, 'markdown');
 * for (const table of tables) await writer.writeTable(table);
 * await writer.finish();
 */
export function openWriter(stream: TextStream, format: TextFormat, options: WriteOptions = {}): Writer {
  const syntax = chooseSyntax(format, { ...options, width: options.width ?? (stream.columns || undefined) });
  const safe = (text: string): string => (stream.isTTY ? forTerminal(text, format.startsWith('json')) : text);
  const write = (text: string): Promise<void> =>
    new Promise((resolve, reject) => void stream.write(safe(text), (error) => (error ? reject(error) : resolve())));
  return createWriter(() => textEncoder(syntax, write), options);
}
