// Readers that share no code with the writers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import * as SheetJS from '@e965/xlsx';
import { temporaryFolder } from '@eparse/testing';
import { parse } from 'csv-parse/sync';

export const newPath = (name) => join(temporaryFolder(), name);

export const readCsv = (path, options) => parse(readFileSync(path), { bom: true, ...options });

export const readBook = (path) => SheetJS.read(readFileSync(path), { cellNF: true });

/** The rows of each sheet. A date, a time or a duration is the text that its format shows. */
export function readSheets(path) {
  const { SheetNames, Sheets } = readBook(path);
  const valueOf = (cell) => (!cell ? null : cell.t === 'e' || SheetJS.SSF.is_date(cell.z ?? '') ? cell.w : cell.v);
  const rowsOf = (sheet) => {
    const { r, c } = SheetJS.utils.decode_range(sheet['!ref'] ?? 'A1').e;
    return Array.from({ length: r + 1 }, (_, r) =>
      Array.from({ length: c + 1 }, (_, c) => valueOf(sheet[SheetJS.utils.encode_cell({ r, c })])),
    );
  };
  return Object.fromEntries(SheetNames.map((name) => [name, rowsOf(Sheets[name])]));
}

let database;

export async function readParquet(path, query = 'select * from read_parquet($1)') {
  database ??= await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect();
  const result = await database.runAndReadAll(query, [path]);
  const types = result.columnTypes().map(String);
  const rows = result
    .getRowsJson()
    .map((row) => row.map((value, column) => (types[column] === 'BIGINT' && value !== null ? Number(value) : value)));
  return { names: result.columnNames(), types, rows };
}

afterAll(() => database?.closeSync());
