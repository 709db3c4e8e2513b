import type { StagedFile } from '@eparse/files';
import type { OpenEncoder } from '@eparse/serializer/internal';
import type { OutputFormat, OutputOptions } from '../options';
import { appendDelimited } from './append-delimited';
import { JsonLinesAppender } from './append-json-lines';

export const APPENDABLE: OutputFormat[] = ['csv', 'tsv', 'jsonl', 'xlsx'];

/** An encoder that fills `file` with what is at its target now, and the new rows under that. */
export async function openAppender(
  file: StagedFile,
  format: OutputFormat,
  options: OutputOptions,
): Promise<OpenEncoder> {
  if (format === 'csv' || format === 'tsv') return (warn) => appendDelimited(file, format, options, warn);
  if (format === 'jsonl') return (warn) => new JsonLinesAppender(file, options, warn);
  const { loadXlsxAppender } = await import('./append-xlsx');
  return loadXlsxAppender(file);
}
