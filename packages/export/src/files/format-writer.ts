import { EparseError } from '@eparse/core';
import type { StagedFile } from '@eparse/edit/internal/writing';
import { createWriter, openWriter, type TextStream, type Writer } from '@eparse/serializer';
import { openAppender } from '../append/open-appender';
import { isXlsmPath, type OutputFormat, type OutputOptions } from '../options';
import { loadParquet } from '../parquet/parquet-encoder';
import { openXlsx } from '../xlsx/xlsx-encoder';

/** A writer that fills `file`. Only the library of the format in use is loaded. */
export async function openFormat(file: StagedFile, format: OutputFormat, options: OutputOptions): Promise<Writer> {
  if (options.append && file.replacesContent) return createWriter(await openAppender(file, format, options), options);
  if (file.replacesContent && isXlsmPath(file.path)) {
    const reason = 'writing it anew would lose its macros. Add to it with `append`, or choose another name.';
    throw new EparseError('write-failed', reason, { file: file.path });
  }
  if (format === 'xlsx') return createWriter((warn) => openXlsx(file, warn), options);
  if (format === 'parquet') return createWriter(await loadParquet(file), options);
  const stream: TextStream = { write: (text, done) => file.write(text).then(() => done(), done) };
  return openWriter(stream, format, options);
}
