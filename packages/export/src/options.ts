import { extname } from 'node:path';
import { TEXT_FORMATS, type WriteOptions } from '@eparse/serializer/internal';

export const OUTPUT_FORMATS = [...TEXT_FORMATS, 'xlsx', 'parquet'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface OutputOptions extends WriteOptions {
  /** By default the path's extension picks it; for a folder, `csv`. */
  format?: OutputFormat;
  /** Add to an existing CSV, TSV, JSON Lines, xlsx or xlsm file, matching columns by name. A missing file is created. */
  append?: boolean;
  /** Files that must not be overwritten. The file of every table that is written counts without being listed. */
  inputs?: readonly string[];
}

/** The first is the one that new files get. */
export const EXTENSIONS: Record<OutputFormat, [string, ...string[]]> = {
  text: ['.txt'],
  json: ['.json'],
  jsonl: ['.jsonl', '.ndjson'],
  csv: ['.csv'],
  tsv: ['.tsv', '.tab'],
  markdown: ['.md', '.markdown'],
  html: ['.html', '.htm'],
  xlsx: ['.xlsx', '.xlsm'],
  parquet: ['.parquet'],
};

/** The format that a path's extension stands for, if any. */
export const formatOfPath = (path: string): OutputFormat | undefined =>
  OUTPUT_FORMATS.find((format) => EXTENSIONS[format].includes(extname(path).toLowerCase()));

export const isXlsmPath = (path: string): boolean => extname(path).toLowerCase() === '.xlsm';
