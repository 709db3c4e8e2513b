import { CellKind, type Table } from '@eparse/core';
import { RecordReader } from '@eparse/serializer';
import { columnLetters, textOf } from '@eparse/workbook';
import type { Parameter, Session } from '../driver';
import { Kind, kindOfCell } from '../kinds';
import { detailsOf } from '../tables/details';
import { loadOf } from './statements';
import { CELL_VALUES, COLUMN_VALUES, longerPath, ROW_VALUES, TABLE_VALUES } from './value-order';

/** Small enough for a batch to die young, which keeps the garbage collector's work and the peak memory low. */
const BATCH_VALUES = 8192;

/** A table with the id of its first cell. */
interface Placed {
  id: number;
  table: Table;
  reader: RecordReader;
}

const cellCount = ({ height, width }: Table): number => height * width;

/** Even a table without cells needs an id of its own. It gets a blank that no row leads to. */
const idCount = (table: Table): number => Math.max(1, cellCount(table));

function* tableValues(placed: Placed[], fileId: number, timestamp: string): Generator<Parameter[]> {
  for (const { id, table } of placed) {
    const { sheet, name, range, title } = table;
    const details = JSON.stringify(detailsOf(table));
    yield [id, id + idCount(table) - 1, fileId, sheet, name, range, title, cellCount(table), timestamp, details];
  }
}

function* columnValues(placed: Placed[]): Generator<Parameter[]> {
  for (const { id, table, reader } of placed) {
    yield reader.columnLabels.flatMap(({ header, path }, column) => {
      const letters = columnLetters(table.sheetColumn(column));
      return [id, column, letters, header, longerPath(header, path)];
    });
  }
}

function* rowValues(placed: Placed[]): Generator<Parameter[]> {
  let batch: Parameter[] = [];
  for (const { id, table, reader } of placed) {
    const { height, width } = table;
    for (let row = 0; row < height && width > 0; row++) {
      const { header, path } = reader.read(row).rowLabels;
      batch.push(id + row * width, id, row, table.sheetRow(row) + 1, 0, width - 1, header, longerPath(header, path));
      if (batch.length < BATCH_VALUES) continue;
      yield batch;
      batch = [];
    }
  }
  yield batch;
}

function addRow(batch: Parameter[], { table, reader }: Placed): void {
  const { kinds, numbers, cells } = reader.cells;
  for (let column = 0; column < kinds.length; column++) {
    const kind = kinds[column]!;
    if (kind !== CellKind.Blank) {
      const number = numbers[column]!;
      batch.push(kindOfCell(kind, number), reader.value(column), kind === CellKind.Number ? number : null);
    } else if (cells[column]! < 0) batch.push(Kind.Blank, null, null);
    else {
      const [{ grid }, cell] = [table.data, cells[column]!];
      batch.push(grid.kinds[cell] === CellKind.Error ? Kind.MissingError : Kind.MissingText, textOf(grid, cell), null);
    }
  }
}

function* cellValues(placed: Placed[]): Generator<Parameter[]> {
  let batch: Parameter[] = [];
  for (const each of placed) {
    const { height, data } = each.table;
    if (cellCount(each.table) === 0) batch.push(Kind.Blank, null, null);
    // The labels are done, so the plain cells will do, unless the corner rule has a say in them.
    const reader = data.cornerRule ? each.reader : each.reader.cells;
    for (let row = 0; row < height; row++) {
      reader.read(row);
      addRow(batch, each);
      if (batch.length < BATCH_VALUES) continue;
      yield batch;
      batch = [];
    }
  }
  yield batch;
}

/** Writes a file's tables in four bulk loads, and resolves to the number of cells. */
export async function loadTables(
  { connection, schema }: Session,
  tables: readonly Table[],
  fileId: number,
  timestamp: string,
): Promise<number> {
  if (tables.length === 0) return 0;
  const firstId = await connection.reserveIds(tables.reduce((sum, table) => sum + idCount(table), 0));
  let nextId = firstId;
  const placed = tables.map((table) => {
    const id = nextId;
    nextId += idCount(table);
    return { id, table, reader: new RecordReader(table) };
  });
  await connection.load(loadOf(schema.tables, TABLE_VALUES, tableValues(placed, fileId, timestamp)));
  await connection.load(loadOf(schema.columns, COLUMN_VALUES, columnValues(placed)));
  await connection.load(loadOf(schema.rows, ROW_VALUES, rowValues(placed)));
  await connection.load({ ...loadOf(schema.cells, CELL_VALUES, cellValues(placed)), firstId });
  return tables.reduce((sum, table) => sum + cellCount(table), 0);
}
