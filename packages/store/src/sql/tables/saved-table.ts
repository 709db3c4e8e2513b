import { Table } from '@eparse/core';
import { GridBuilder } from '@eparse/workbook';
import { sql } from 'drizzle-orm';
import type { Session } from '../driver';
import { selectList } from '../read/source';
import { addCell, stepsOf, type StoredCell } from './cells';
import type { Details, StoredTable } from './details';

async function rowPathsOf({ connection, schema: { rows } }: Session, { id, lastId }: StoredTable): Promise<string[][]> {
  const paths: string[][] = [];
  const query = sql`select ${rows.header}, ${rows.path} from ${rows}
    where ${rows.id} between ${id} and ${lastId} order by ${rows.id}`;
  for await (const batch of connection.stream<{ header: string; path: string | null }>(query))
    for (const { header, path } of batch) paths.push(stepsOf(header, path ?? header));
  return paths;
}

/** A table as it was saved. */
export async function savedTable(session: Session, stored: StoredTable, details: Details): Promise<Table> {
  const { cells } = session.schema;
  const { id, lastId, file, sheet, name, range, title } = stored;
  const { outerCells, ...description } = details;
  const { top, left } = details.area;
  const width = details.columns.length;

  const grid = new GridBuilder();
  for (const cell of outerCells) addCell(grid, cell);
  const { kind, value, number } = cells;
  const query = sql`select ${selectList({ id: cells.id, kind, value, number })} from ${cells}
    where ${cells.id} between ${id} and ${lastId} and ${value} is not null order by ${cells.id}`;
  for await (const batch of session.connection.stream<StoredCell & { id: number }>(query)) {
    for (const { id: cell, kind, value, number } of batch) {
      const place = cell - id;
      addCell(grid, { row: top + Math.floor(place / width), column: left + (place % width), kind, value, number });
    }
  }
  // Under the corner rule the records' labels are not the table's paths, but those follow from the cells.
  const rowPaths = details.cornerRule ? undefined : await rowPathsOf(session, stored);
  return new Table({ ...description, file: file || null, sheet, name, range, title, grid: grid.finish(), rowPaths });
}
