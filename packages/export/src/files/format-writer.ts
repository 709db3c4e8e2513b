import { EparseError } from '@eparse/core';
import type { StagedFile } from '@eparse/files';
import { createWriter, type OpenEncoder, openWriter, type Writer } from '@eparse/serializer/internal';
import { appendDelimited } from '../append/append-delimited';
import { JsonLinesAppender } from '../append/append-json-lines';
import { isXlsmPath, type OutputFormat, type OutputOptions } from '../options';

/** An encoder that fills `file` with what is at its target now, and the new rows under that. */
async function openAppender(file: StagedFile, format: OutputFormat, options: OutputOptions): Promise<OpenEncoder> {
  if (format === 'csv' || format === 'tsv') return (warn) => appendDelimited(file, format, options, warn);
  if (format === 'jsonl') return (warn) => new JsonLinesAppender(file, options, warn);
  return (await import('../append/append-xlsx')).loadXlsxAppender(file);
}

/** A writer that fills `file`. Only the library of the format in use is loaded. */
export async function openFormat(file: StagedFile, format: OutputFormat, options: OutputOptions): Promise<Writer> {
  if (options.append && file.replacesContent) return createWriter(await openAppender(file, format, options), options);
  if (isXlsmPath(file.path)) {
    const reason = file.replacesContent
      ? 'writing it anew would lose its macros. Add to it with `append`, or choose another name.'
      : 'a new workbook has no macros. Name it .xlsx.';
    throw new EparseError('write-failed', reason, { file: file.path });
  }
  if (format !== 'xlsx' && format !== 'parquet')
    return openWriter({ write: (text, done) => file.write(text).then(() => done(), done) }, format, options);
  const { createEncoder } = await (format === 'xlsx'
    ? import('../xlsx/new-workbook')
    : import('../parquet/parquet-file'));
  return createWriter((warn) => createEncoder(file, warn), options);
}
