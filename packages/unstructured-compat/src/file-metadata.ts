import { statSync } from 'node:fs';
import { parse } from 'node:path';
import { type Extraction, type Format, isWebAddress } from '@eparse/core/internal';
import { fileNameOf } from '@eparse/serializer/internal';
import type { ElementMetadata } from './element';

export type FileMetadata = Pick<ElementMetadata, 'filename' | 'file_directory' | 'url' | 'filetype' | 'last_modified'>;

const MEDIA_TYPES: Record<Format, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  xlsb: 'application/vnd.ms-excel.sheet.binary.macroEnabled.12',
  xls: 'application/vnd.ms-excel',
  ods: 'application/vnd.oasis.opendocument.spreadsheet',
  fods: 'application/vnd.oasis.opendocument.spreadsheet-flat-xml',
  xml: 'application/xml',
  html: 'text/html',
  csv: 'text/csv',
};

/** Null for what is no local file, or is one no longer. */
export function readModifiedTime(path: string | null): Date | null {
  if (path === null || path === '-' || isWebAddress(path)) return null;
  return statSync(path, { throwIfNoEntry: false })?.mtime ?? null;
}

/** Unstructured writes local time, to the second and without a zone. */
const localTime = (date: Date): string =>
  new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().replace(/\.\d+Z$/, '');

function describeLocation(file: string | null): Partial<FileMetadata> {
  if (file === null || file === '-') return {};
  const filename = fileNameOf(file);
  if (isWebAddress(file)) return { filename, url: file };
  const { dir } = parse(file);
  return dir === '' ? { filename } : { filename, file_directory: dir };
}

export function fileMetadata({ file, format }: Extraction, modified: Date | null): FileMetadata {
  const isTsv = format === 'csv' && /\.tsv$/i.test(fileNameOf(file));
  return {
    ...describeLocation(file),
    filetype: isTsv ? 'text/tsv' : MEDIA_TYPES[format],
    ...(modified && { last_modified: localTime(modified) }),
  };
}
