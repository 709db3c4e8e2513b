import { sep } from 'node:path';
import { EparseError, type Table } from '@eparse/core';
import { findTarget, writing } from '@eparse/files';
import { type FileWriter, type OutputResult, OutputWriter } from './files/output-writer';
import { formatOfPath, OUTPUT_FORMATS, type OutputFormat, type OutputOptions } from './options';

const APPENDABLE: OutputFormat[] = ['csv', 'tsv', 'jsonl', 'xlsx'];

function checkedFormat(file: string, format: OutputFormat | undefined, { append }: OutputOptions): OutputFormat {
  const refusal = (reason: string): EparseError => new EparseError('bad-option', reason, { file });
  const choices = OUTPUT_FORMATS.join(', ');
  if (format === undefined)
    throw refusal(`the extension names no format. Give \`format\` (${choices}), or end the path in / for a folder.`);
  if (!OUTPUT_FORMATS.includes(format))
    throw refusal(`there is no format ${JSON.stringify(format)}. Choose from: ${choices}.`);
  if (append && !APPENDABLE.includes(format))
    throw refusal(`\`append\` cannot add to ${format}. Choose from: ${APPENDABLE.join(', ')}.`);
  return format;
}

/**
 * Opens a writer on a file, or on a folder (a path that ends in `/` or is a directory), which gets a file for each
 * table. Missing folders are made. Until `finish` succeeds, what was at the path stays as it was.
 *
 * @example
 * const writer = await openOutput('all.csv', { combine: true });
 * for (const table of tables) await writer.writeTable(table);
 * await writer.finish();
 */
export async function openOutput(path: string, options: OutputOptions = {}): Promise<FileWriter> {
  const isFolder =
    path.endsWith('/') || path.endsWith(sep) || (await writing(path, () => findTarget(path).stats?.isDirectory()));
  const format = checkedFormat(path, options.format ?? (isFolder ? 'csv' : formatOfPath(path)), options);
  const writer = new OutputWriter(path, format, options);
  if (!isFolder) await writer.openAsFile();
  return writer;
}

/**
 * Writes tables to a file or a folder, as `openOutput` describes.
 *
 * @example
 * const { tables } = await readTables('report.xlsx');
 * await writeTables('tables/', tables, { format: 'parquet' });
 */
export async function writeTables(
  path: string,
  tables: Iterable<Table> | AsyncIterable<Table>,
  options: OutputOptions = {},
): Promise<OutputResult> {
  const writer = await openOutput(path, options);
  try {
    for await (const table of tables) await writer.writeTable(table);
    return await writer.finish();
  } finally {
    await writer.abort();
  }
}
