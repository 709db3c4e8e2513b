import { EparseError } from '@eparse/core';
import type { StagedFile } from '@eparse/files';
import { createWriter, openWriter, type TextStream, type Writer } from '@eparse/serializer/internal';
import { openAppender } from '../append/open-appender';
import { isXlsmPath, type OutputFormat, type OutputOptions } from '../options';
import { loadParquet } from '../parquet/parquet-encoder';
import { loadXlsx } from '../xlsx/xlsx-encoder';

/** A writer that fills `file`. Only the library of the format in use is loaded. */
export async function openFormat(file: StagedFile, format: OutputFormat, options: OutputOptions): Promise<Writer> {
  if (options.append && file.replacesContent) return createWriter(await openAppender(file, format, options), options);
  if (isXlsmPath(file.path)) {
    const reason = file.replacesContent
      ? 'writing it anew would lose its macros. Add to it with `append`, or choose another name.'
      : 'a new workbook has no macros. Name it .xlsx.';
    throw new EparseError('write-failed', reason, { file: file.path });
  }
  if (format === 'xlsx') return createWriter(await loadXlsx(file), options);
  if (format === 'parquet') return createWriter(await loadParquet(file), options);
  const stream: TextStream = { write: (text, done) => file.write(text).then(() => done(), done) };
  return openWriter(stream, format, options);
}
