import { ROW_ROLES, type RowRole, Table, type TableData } from '@eparse/core';
import { type Grid, GridBuilder } from '@eparse/workbook';
import { and, between, isNotNull } from 'drizzle-orm';
import type { Session } from '../driver';
import { NULL_TEXT } from '../read/source';
import { cells, rows } from '../schema';
import { select, stream } from '../statements';
import { addCell, splitPath } from './cells';
import type { Details } from './details';
import type { StoredTable, TableIds } from './stored-tables';

type RowLabels = Pick<TableData, 'rowPaths' | 'rowHeaders' | 'rowUnits' | 'rowRoleCodes'>;

async function readRowLabels(
  session: Session,
  { id, lastId }: TableIds,
  { area, cornerRule }: Details,
  hasRoles: boolean,
): Promise<RowLabels> {
  const height = area.bottom - area.top + 1;
  const rowPaths = Array.from({ length: height }, (): string[] => []);
  const rowHeaders = Array<string>(height).fill('');
  const rowUnits = Array<string | null>(height).fill(null);
  const rowRoleCodes = new Uint8Array(height);
  const meaning = hasRoles ? { role: rows.role, unit: rows.unit } : { role: NULL_TEXT, unit: NULL_TEXT };
  const query = select({ position: rows.position, header: rows.header, path: rows.path, ...meaning })
    .from(rows)
    .where(between(rows.id, id, lastId));
  for await (const batch of stream(session, query)) {
    for (const { position, header, path, role, unit } of batch) {
      rowPaths[position] = splitPath(header, path ?? header);
      rowHeaders[position] = header;
      rowUnits[position] = unit;
      rowRoleCodes[position] = ROW_ROLES.indexOf((role ?? 'data') as RowRole);
    }
  }
  // Under the corner rule the records' labels are not the table's paths, but those follow from the cells.
  return cornerRule ? { rowUnits, rowRoleCodes } : { rowPaths, rowHeaders, rowUnits, rowRoleCodes };
}

async function readGrid(session: Session, { id, lastId }: TableIds, details: Details): Promise<Grid> {
  const { top, left } = details.area;
  const width = details.columns.length;
  const grid = new GridBuilder();
  for (const cell of details.outerCells) addCell(grid, cell);
  const query = select({ id: cells.id, kind: cells.kind, value: cells.value, number: cells.number })
    .from(cells)
    .where(and(between(cells.id, id, lastId), isNotNull(cells.value)))
    .orderBy(cells.id);
  for await (const batch of stream(session, query)) {
    for (const { id: cell, kind, value, number } of batch) {
      const place = cell - id;
      addCell(grid, { row: top + Math.floor(place / width), column: left + (place % width), kind, value, number });
    }
  }
  return grid.finish();
}

/** A table as it was saved. `hasRoles` is false for a database that is still at schema 1.0. */
export async function readSavedTable(
  session: Session,
  stored: StoredTable,
  details: Details,
  hasRoles: boolean,
): Promise<Table> {
  const { file, sheet, name, range, title } = stored;
  const grid = await readGrid(session, stored, details);
  const labels = await readRowLabels(session, stored, details, hasRoles);
  return new Table({ ...details, ...labels, file: file || null, sheet, name, range, title, grid });
}
