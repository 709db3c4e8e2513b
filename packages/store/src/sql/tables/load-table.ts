import { type RowsData, Table, type TableData, toRowsData } from '@eparse/core/internal';
import { type Grid, GridBuilder } from '@eparse/workbook/internal';
import { and, between, eq, ne } from 'drizzle-orm';
import { toFileLabel } from '../../file-name';
import type { Session } from '../driver';
import { Kind } from '../kinds';
import { cells, rowDetails, rows } from '../schema';
import { run, select, stream } from '../statements';
import { addCell } from './cells';
import { type Details, parseDetails, parseRowDetails, type Positions, restoreHeader } from './details';
import type { StoredTable, TableIds } from './stored-tables';

/** Some neighbouring cells of a row, which have consecutive ids. */
export type RowEntry = Pick<typeof rows.$inferSelect, 'id' | 'position' | 'firstColumn' | 'lastColumn'>;

export function readRowEntries(session: Session, { id, lastId }: TableIds): Promise<RowEntry[]> {
  const { position, firstColumn, lastColumn } = rows;
  const entries = select({ id: rows.id, position, firstColumn, lastColumn }).from(rows);
  return run(session, entries.where(between(rows.id, id, lastId)).orderBy(rows.id));
}

export const indexPositions = (positions: Int32Array): Map<number, number> =>
  new Map(Array.from(positions, (position, index) => [position, index]));

/** Gives a cell's row and column in its table. It must be asked in the order of the ids. */
type CellFinder = (id: number) => [row: number, column: number];

function findInRecords(entries: RowEntry[], positions: Positions): CellFinder {
  const [rowAt, columnAt] = [indexPositions(positions.rows), indexPositions(positions.columns)];
  let next = 0;
  return (id) => {
    while (next < entries.length && entries[next]!.id <= id) next++;
    const entry = entries[next - 1]!;
    return [rowAt.get(entry.position)!, columnAt.get(entry.firstColumn + id - entry.id)!];
  };
}

export async function readGrid(
  session: Session,
  stored: TableIds,
  { area, outerCells, positions }: Pick<Details, 'area' | 'outerCells' | 'positions'>,
  grid = new GridBuilder(),
): Promise<Grid> {
  const width = area.right - area.left + 1;
  const findCell: CellFinder = positions
    ? findInRecords(await readRowEntries(session, stored), positions)
    : (id) => [Math.floor((id - stored.id) / width), (id - stored.id) % width];
  for (const cell of outerCells) addCell(grid, cell);
  const query = select({ id: cells.id, kind: cells.kind, value: cells.value, number: cells.number, type: cells.type })
    .from(cells)
    .where(and(between(cells.id, stored.id, stored.lastId), ne(cells.kind, Kind.Blank)))
    .orderBy(cells.id);
  for await (const batch of stream(session, query)) {
    for (const { id, kind, value, number, type } of batch) {
      const [row, column] = findCell(id);
      addCell(grid, { row: area.top + row, column: area.left + column, kind, value, number, type });
    }
  }
  return grid.finish();
}

/** `parts` are those that a summary does without. */
function joinParts(
  { file, sheet, name, range, title, doubts }: StoredTable,
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- they are named to leave them out
  { outerCells, positions, ...details }: Details,
  parts: { grid: Grid; rows: RowsData },
): TableData {
  return { ...details, ...parts, file: toFileLabel(file), sheet, name, range, title, doubts };
}

/** A table of the current schema, as it was saved. */
export async function loadTable(
  session: Session,
  stored: StoredTable,
  details = parseDetails(stored.details!),
): Promise<TableData> {
  const query = select({ details: rowDetails.details }).from(rowDetails).where(eq(rowDetails.tableId, stored.id));
  const [found] = await run(session, query);
  const parts = { grid: await readGrid(session, stored, details), rows: parseRowDetails(found!.details) };
  if (!details.positions && parts.rows.steps.texts.includes('')) {
    const headers = select({ position: rows.position, header: rows.header }).from(rows);
    for await (const batch of stream(session, headers.where(between(rows.id, stored.id, stored.lastId))))
      for (const { position, header } of batch) restoreHeader(parts.rows, position, header);
  }
  return joinParts(stored, details, parts);
}

/** The same without its cells and rows, and so good only for its summary and its height. */
export function loadOutline(stored: StoredTable): Table {
  const parts = { grid: new GridBuilder().finish(), rows: toRowsData([]) };
  return new Table(joinParts(stored, parseDetails(stored.details!), parts));
}
