import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import {
  CellKind,
  type ErrorCode,
  type Fact,
  FACT_FIELDS,
  describeCells,
  Table,
  type TableData,
  toColumnData,
} from '@eparse/core/internal';
import { type CellRecord, cellRecords } from '@eparse/serializer';
import { columnLetters, GridBuilder } from '@eparse/workbook/internal';
import type { Filter } from '../filter/filter';
import type { Fingerprint, Store, StoredRecord } from '../store';
import type { Context } from './context';

export const FILE = resolve('/reports/stock.xlsx');
export const OTHER_FILE = resolve('/archive/stock.xlsx');
export const FINGERPRINT: Fingerprint = { contentHash: 'c1', optionsHash: 'o1', stamp: 's1' };

export type Cell = string | number | null | [kind: CellKind, value: number];

/** A table with one header row and one label column, named by its first cell. */
export function makeTable(rows: Cell[][], { top = 0, ...changes }: Partial<TableData> & { top?: number } = {}): Table {
  const cells = new GridBuilder();
  rows.forEach((row, index) =>
    row.forEach((cell, column) => {
      if (typeof cell === 'string') cells.addText(top + index, column, cell);
      else if (typeof cell === 'number') cells.add(top + index, column, CellKind.Number, cell);
      else if (cell) cells.add(top + index, column, ...cell);
    }),
  );
  const headers = rows[0]!.map(String);
  const area = { top, left: 0, bottom: top + rows.length - 1, right: headers.length - 1 };
  const data = { grid: cells.finish(), area, merges: [], headerRows: 1, headerColumns: 1 };
  const table = describeCells(data, 'sheet');
  const columns = table.columns.map(({ type, placeholders }, at) => ({
    ...toColumnData(
      {
        name: headers[at] || columnLetters(at),
        path: [headers[at]!],
        type,
        role: at === 0 ? 'label' : 'data',
        unit: null,
      },
      at,
    ),
    placeholders,
  }));
  return new Table({ ...table, columns, file: FILE, sheet: 'Data', name: headers[0]!, ...changes });
}

export const stock = (bolts = 40, changes?: Partial<TableData> & { top?: number }): Table =>
  makeTable(
    [
      ['Part', 'Count', 'Bin'],
      ['Bolt', bolts, 'A1'],
      ['Nut', 1.5, null],
    ],
    changes,
  );

/** A table of this many rows under its header, and two columns. */
export const longTable = (rows: number, changes?: Partial<TableData>): Table =>
  makeTable([['Item', 'Number'], ...Array.from({ length: rows }, (_, row) => [`item ${row}`, row])], changes);

export async function all<T>(items: AsyncIterable<T>): Promise<T[]> {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

export const toRecords = (...tables: Table[]): CellRecord[] => tables.flatMap((table) => [...cellRecords(table)]);

export const withoutIds = (records: StoredRecord[]): unknown[] =>
  records.map((record) => ({ ...record, id: undefined }));

/** The matching records, without what the database adds to them. */
export const stored = async (store: Store, filter?: Filter): Promise<unknown[]> =>
  (await all(store.query(filter))).map((record) => ({ ...record, id: undefined, timestamp: undefined }));

export const readValues = async (store: Store, filter?: Filter): Promise<string[]> =>
  (await all(store.query(filter))).map(({ value }) => value);

/** The rows of a query as lists, so that a name's case does not matter. */
export const readRows = async (context: Context, query: string): Promise<unknown[][]> =>
  (await context.sql(query)).map((row) => Object.values(row));

/** Compares as JSON, which takes no notice of prototypes. */
export function same(actual: unknown, expected: unknown, label?: unknown): void {
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify({ label, value }));
  if (found !== wanted) assert.deepEqual(JSON.parse(found!), JSON.parse(wanted!));
}

/** All of a table but its styles and the rest of its sheet. JSON would lose a typed array's type, and its NaN. */
export function toWhole(table: Table): unknown {
  const reader = table.reader();
  const cells = Array.from({ length: table.height }, (_, row) => [[...reader.read(row).kinds], reader.values()]);
  const json = JSON.stringify({ ...table.data, grid: cells }, (_, part: unknown) =>
    ArrayBuffer.isView(part) ? `${(part as Uint8Array)[Symbol.toStringTag]} ${(part as Uint8Array).join()}` : part,
  );
  return JSON.parse(json);
}

/** Checks that the view `facts` has the facts of these tables, and no others. */
export async function sameFacts(context: Context, tables: Table[]): Promise<void> {
  const fields = FACT_FIELDS.map((name) =>
    name.startsWith('period_') ? `cast(${name} as text) as ${name}` : `"${name}"`,
  );
  const toLines = (facts: object[]): string[] =>
    facts
      .map((fact: Partial<Fact>) => JSON.stringify({ ...fact, hidden: Boolean(fact.hidden) }, [...FACT_FIELDS]))
      .sort();
  const expected = toLines(tables.flatMap((table) => table.facts()));
  assert.ok(expected.length > 0);
  same(toLines(await context.sql(`select ${fields.join()} from facts`)), expected);
}

export const fails = (call: () => unknown, code: ErrorCode, message: RegExp): Promise<void> =>
  assert.rejects(async () => await call(), { name: 'EparseError', code, message });
