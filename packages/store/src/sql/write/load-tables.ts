// Cells and rows go through the engine's bulk load: the query builder takes many times as long for a value.
import { CellKind, type Doubt, isMissingValue, type RowReader, type Table } from '@eparse/core';
import { RecordReader } from '@eparse/serializer';
import { areaSize, cellFrom, columnLetters, lineFrom, textOf } from '@eparse/workbook';
import type { Load, Parameter, Session } from '../driver';
import { Kind, kindOfCell } from '../kinds';
import { SCHEMA_VERSION } from '../read/version';
import { cells, columns, MAX_ROW_CELLS, rows, tables } from '../schema';
import { bulkLoad, loadObjects } from '../statements';
import { storedPath } from '../tables/cells';
import { formatDetails } from '../tables/details';
import type { TableIds } from '../tables/stored-tables';

/** Small enough for a batch to die young, which keeps the garbage collector's work and the peak memory low. */
const BATCH_VALUES = 8192;

/** A table is nearly empty if it has more cells than this, and under one in twenty is filled. */
const MIN_NEARLY_EMPTY_AREA = 65_536;
const MAX_NEARLY_EMPTY_SHARE = 1 / 20;

/** A table with the ids of its cells. */
export interface PlacedTable extends TableIds {
  table: Table;
  /** The table's own doubts, and any `columns-changed` that the save found. */
  doubts: Doubt[];
  reader: RecordReader;
  /** The blank cells of such a table get no records, so that its size in the database follows its filled cells. */
  isNearlyEmpty: boolean;
  /** How many records it has. Known once its cells are loaded. */
  cells: number;
}

function isNearlyEmpty({ data: { grid, area } }: Table): boolean {
  const size = areaSize(area);
  if (size <= MIN_NEARLY_EMPTY_AREA) return false;
  const enough = size * MAX_NEARLY_EMPTY_SHARE;
  const endLine = lineFrom(grid, area.bottom + 1);
  let filled = 0;
  for (let line = lineFrom(grid, area.top); line < endLine && filled < enough; line++)
    filled += cellFrom(grid, line, area.right + 1) - cellFrom(grid, line, area.left);
  return filled < enough;
}

/** The corner rule calls some texts blank. They still have their cell in the grid. */
function hasFilledCell({ kinds, cells }: RowReader, first: number, last: number): boolean {
  for (let column = first; column <= last; column++)
    if (kinds[column] !== CellKind.Blank || cells[column]! >= 0) return true;
  return false;
}

function tableLoad(placed: PlacedTable[], fileId: number, timestamp: string): Load {
  const entries = placed.map(({ id, lastId, table, doubts, cells }) => {
    const { sheet, name, range, title, unit, confidence, data } = table;
    return {
      ...{ id, lastId, fileId, sheet, name, range, title, cells, timestamp, unit, confidence },
      details: formatDetails({ ...data, doubts }),
      savedUnder: SCHEMA_VERSION,
      doubts: doubts.length > 0 ? JSON.stringify(doubts) : null,
      ruleKey: data.ruleKey,
    };
  });
  return loadObjects(tables, entries);
}

function columnLoad(placed: PlacedTable[]): Load {
  const entries = placed.flatMap(({ id, table, reader }) =>
    reader.columnLabels.map(({ header, path }, position) => {
      const { type, role, unit } = table.columns[position]!;
      const line = table.sheetColumn(position);
      const letters = table.data.transposed ? String(line + 1) : columnLetters(line);
      return { tableId: id, position, letters, header, path: storedPath(header, path), type, role, unit };
    }),
  );
  return loadObjects(columns, entries);
}

const ROW_KEYS = [
  ...['id', 'tableId', 'position', 'sheetRow', 'letters', 'firstColumn', 'lastColumn'],
  ...['header', 'path', 'role', 'unit'],
] as const;

/** Adds the entry of `rows` for some columns of the row last read. */
function addRowEntry(
  batch: Parameter[],
  { id, table, reader }: PlacedTable,
  row: number,
  first: number,
  last: number,
): void {
  const { header, path } = reader.rowLabels;
  const { transposed, rows } = table.data;
  const line = table.sheetRow(row);
  batch.push(id + row * table.width + first, id, row, transposed ? null : line + 1);
  batch.push(transposed ? columnLetters(line) : null, first, last, header, storedPath(header, path));
  batch.push(table.rowRole(row), rows.units[row] ?? null);
}

/** Adds the entries for the row last read. Each row has one at least, which keeps its labels and its role. */
function addRowEntries(batch: Parameter[], placed: PlacedTable, row: number): void {
  const { kinds } = placed.reader.cells;
  const before = batch.length;
  for (let first = 0; first < kinds.length; first += MAX_ROW_CELLS) {
    const last = Math.min(first + MAX_ROW_CELLS, kinds.length) - 1;
    if (!placed.isNearlyEmpty || hasFilledCell(placed.reader.cells, first, last))
      addRowEntry(batch, placed, row, first, last);
  }
  if (batch.length === before) addRowEntry(batch, placed, row, 0, 0);
}

function* rowValues(placed: PlacedTable[]): Generator<Parameter[]> {
  let batch: Parameter[] = [];
  for (const each of placed) {
    const { height, width } = each.table;
    for (let row = 0; row < height && width > 0; row++) {
      each.reader.read(row);
      addRowEntries(batch, each, row);
      if (batch.length < BATCH_VALUES) continue;
      yield batch;
      batch = [];
    }
  }
  yield batch;
}

/** Adds the kind, value and number of a cell of the row last read. */
function addCell(batch: Parameter[], { table, reader }: PlacedTable, column: number): void {
  const { kinds, numbers, cells } = reader.cells;
  const kind = kinds[column]!;
  if (kind === CellKind.Number) batch.push(kindOfCell(kind, numbers[column]!), reader.value(column), numbers[column]!);
  else if (kind !== CellKind.Blank)
    batch.push(reader.cells.isBlank(column) ? Kind.Spaces : kind, reader.value(column), null);
  else if (
    cells[column]! < 0 ||
    !isMissingValue(table.data.grid.kinds[cells[column]!]!, textOf(table.data.grid, cells[column]!))
  )
    batch.push(Kind.Blank, null, null);
  else {
    const [{ grid }, cell] = [table.data, cells[column]!];
    batch.push(grid.kinds[cell] === CellKind.Error ? Kind.MissingError : Kind.MissingText, textOf(grid, cell), null);
  }
}

/** The cells of a table. Only a nearly empty one has gaps in its ids, and so gives them. */
function* cellValues(placed: PlacedTable[]): Generator<Parameter[]> {
  let batch: Parameter[] = [];
  for (const each of placed) {
    const { id, table, isNearlyEmpty } = each;
    const { height, width } = table;
    // Even a table without cells needs an id of its own. It gets a blank that no row leads to.
    if (height * width === 0) batch.push(Kind.Blank, null, null);
    // The labels are not needed, so the plain cells will do, unless the corner rule has a say in them.
    const reader = table.data.columns.some(({ blankRecords }) => blankRecords.length > 0)
      ? each.reader
      : each.reader.cells;
    for (let row = 0; row < height; row++) {
      reader.read(row);
      for (let column = 0; column < width; column++) {
        if (isNearlyEmpty && !hasFilledCell(each.reader.cells, column, column)) continue;
        if (isNearlyEmpty) batch.push(id + row * width + column);
        addCell(batch, each, column);
        each.cells++;
      }
      if (batch.length < BATCH_VALUES) continue;
      yield batch;
      batch = [];
    }
  }
  yield batch;
}

const needsOwnLoad = ({ isNearlyEmpty, table }: PlacedTable): boolean =>
  isNearlyEmpty || table.height * table.width > BATCH_VALUES;

/** One load for each table that is large or nearly empty, and one for each stretch of others. */
function cellLoads(placed: PlacedTable[]): Load[] {
  const stretches: PlacedTable[][] = [];
  for (const each of placed) {
    const last = stretches.at(-1);
    if (last && !needsOwnLoad(last[0]!) && !needsOwnLoad(each)) last.push(each);
    else stretches.push([each]);
  }
  return stretches.map((stretch) => {
    const { id, table, isNearlyEmpty } = stretch[0]!;
    if (isNearlyEmpty) return bulkLoad(cells, ['id', 'kind', 'value', 'number'], cellValues(stretch));
    const period = stretch.length === 1 ? Math.max(1, table.width) : 1;
    return { ...bulkLoad(cells, ['kind', 'value', 'number'], cellValues(stretch)), firstId: id, period };
  });
}

/** Writes a file's tables, each with the doubts at its index, and resolves to their places. */
export async function loadTables(
  { connection }: Session,
  saved: readonly Table[],
  { fileId, timestamp, doubts }: { fileId: number; timestamp: string; doubts: Doubt[][] },
): Promise<PlacedTable[]> {
  if (saved.length === 0) return [];
  const idCounts = saved.map(({ height, width }) => Math.max(1, height * width));
  let nextId = await connection.reserveIds(idCounts.reduce((sum, count) => sum + count));
  const placed = saved.map((table, index): PlacedTable => {
    const id = nextId;
    nextId += idCounts[index]!;
    const reader = new RecordReader(table);
    return {
      id,
      lastId: nextId - 1,
      table,
      doubts: doubts[index]!,
      reader,
      isNearlyEmpty: isNearlyEmpty(table),
      cells: 0,
    };
  });
  for (const load of cellLoads(placed)) await connection.load(load);
  await connection.load(tableLoad(placed, fileId, timestamp));
  await connection.load(columnLoad(placed));
  await connection.load(bulkLoad(rows, ROW_KEYS, rowValues(placed)));
  return placed;
}
