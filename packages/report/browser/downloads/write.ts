// Tables → the bytes of a download, in pieces, with word of how far the writing has come.
import { FACT_FIELDS, FactReader, Table, type TableData } from '@eparse/core/internal';
import { delimitedSyntax } from '@eparse/serializer/internal';
import { Zip, ZipDeflate } from 'fflate';
import { countFacts, inShape } from '../../src/model/clean-form';
import type { Shape } from '../../src/model/types';

/** `share` runs from 0 to 1. */
export type Progress = (share: number) => void;

/** Without it, Excel reads a CSV file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const LINES_PER_PIECE = 10_000;
/** The fastest. A higher level saves little on CSV, and the person is waiting. */
const ZIP_LEVEL = 1;

interface Lines {
  lines: Iterable<string>;
  count: number;
}

const csv = delimitedSyntax('csv', {});

function* recordLines(records: Iterable<object>, fields: readonly string[]): Generator<string> {
  const list = csv.records(fields);
  yield list.head;
  for (const record of records) yield list.record(record);
}

function listLines(data: TableData, shape: Shape): Lines {
  const found = new Table(data);
  if (shape === 'facts') return { lines: recordLines(new FactReader(data), FACT_FIELDS), count: countFacts(found) };
  const table = inShape(found, shape);
  return { lines: csv.table(table), count: table.height };
}

function* csvPieces({ lines, count }: Lines, onProgress: Progress): Generator<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  let [text, written] = [BYTE_ORDER_MARK, 0];
  for (const line of lines) {
    text += line;
    if (++written % LINES_PER_PIECE > 0) continue;
    yield encoder.encode(text);
    text = '';
    onProgress(written / count);
  }
  yield encoder.encode(text);
}

const toBlob = (lines: Lines, onProgress: Progress): Blob =>
  new Blob([...csvPieces(lines, onProgress)], { type: 'text/csv' });

export const writeCsv = ({ table, shape }: { table: TableData; shape: Shape }, onProgress: Progress): Blob =>
  toBlob(listLines(table, shape), onProgress);

export const writeRecords = (records: object[], fields: readonly string[], onProgress: Progress): Blob =>
  toBlob({ lines: recordLines(records, fields), count: records.length }, onProgress);

export interface NamedTable {
  fileName: string;
  table: TableData;
}

export function writeZip({ tables, shape }: { tables: NamedTable[]; shape: Shape }, onProgress: Progress): Blob {
  const parts: BlobPart[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  tables.forEach(({ fileName, table }, index) => {
    const entry = new ZipDeflate(fileName, { level: ZIP_LEVEL });
    zip.add(entry);
    for (const piece of csvPieces(listLines(table, shape), (share) => onProgress((index + share) / tables.length)))
      entry.push(piece);
    entry.push(new Uint8Array(), true);
    onProgress((index + 1) / tables.length);
  });
  zip.end();
  return new Blob(parts, { type: 'application/zip' });
}
