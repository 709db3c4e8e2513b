import type { OpenEncoder } from '@eparse/serializer';
import type { StagedFile } from '../files/staged-file';
import type { OutputFormat, OutputOptions } from '../options';
import { takingRows } from '../rows';
import { appendDelimited } from './append-delimited';
import { JsonLinesAppender } from './append-json-lines';
import { GrownBook } from './xlsx/grown-book';
import { openOldBook } from './xlsx/old-book';

export const APPENDABLE: OutputFormat[] = ['csv', 'tsv', 'jsonl', 'xlsx'];

/** An encoder that fills `file` with what is at its target now, and the new rows under that. */
export async function openAppender(
  file: StagedFile,
  format: OutputFormat,
  options: OutputOptions,
): Promise<OpenEncoder> {
  if (format === 'csv' || format === 'tsv') return (warn) => appendDelimited(file, format, options, warn);
  if (format === 'jsonl') return (warn) => new JsonLinesAppender(file, options, warn);
  const old = await openOldBook(file);
  return (warn) => {
    const book = new GrownBook(old, file, warn);
    return { ...takingRows((rows) => book.add(rows)), finish: () => book.finish() };
  };
}
