import { openWriter, type TextStream, type Writer } from '@eparse/serializer';
import type { OutputFormat, OutputOptions } from '../options';
import type { StagedFile } from './staged-file';

/** A writer that fills `file`. Only the format in use is loaded. */
export async function openFormat(file: StagedFile, format: OutputFormat, options: OutputOptions): Promise<Writer> {
  if (format === 'xlsx' || format === 'parquet') throw new Error('not yet written');
  const stream: TextStream = { write: (text, done) => file.write(text).then(() => done(), done) };
  return openWriter(stream, format, options);
}
