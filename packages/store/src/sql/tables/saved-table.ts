import { parseArea } from '@eparse/workbook';
import { type RowRole, Table, type TableData, toColumnData, toRowsData, withPythonRecords } from '@eparse/core';
import { type Grid, GridBuilder } from '@eparse/workbook';
import { and, between, isNotNull } from 'drizzle-orm';
import type { Session } from '../driver';
import { NULL_TEXT } from '../read/source';
import { cells, rows } from '../schema';
import { select, stream } from '../statements';
import { addCell, splitPath } from './cells';
import type { Details } from './details';
import type { StoredTable, TableIds } from './stored-tables';

async function readRows(
  session: Session,
  { id, lastId }: TableIds,
  details: Details,
  hasRoles: boolean,
): Promise<TableData['rows']> {
  const found: Parameters<typeof toRowsData>[0][number][] = [];
  const meaning = hasRoles
    ? { role: rows.role, unit: rows.unit, letters: rows.letters }
    : { role: NULL_TEXT, unit: NULL_TEXT, letters: NULL_TEXT };
  const query = select({
    position: rows.position,
    line: rows.sheetRow,
    header: rows.header,
    path: rows.path,
    ...meaning,
  })
    .from(rows)
    .where(between(rows.id, id, lastId));
  for await (const batch of stream(session, query))
    for (const { position, line, letters, header, path, role, unit } of batch)
      found[position] = {
        place: line === null ? parseArea(`${letters}1`)!.left : line - 1,
        role: (role ?? (position < details.headerRows ? 'header' : 'data')) as RowRole,
        path: splitPath(header, path ?? header),
        header,
        unit,
      };
  return toRowsData(found);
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
  const { headerRows, headerColumns, area, sheetColumns } = details;
  const defaults = { unit: null, fields: {}, confidence: 1, doubts: [], transposed: false };
  const absent = { corner: null, ruleKey: null, annotations: null, found: { range, headerRows, headerColumns } };
  const columns = details.columns.map((column, index) => ({
    ...toColumnData(
      { ...column, role: column.role ?? (index < headerColumns ? 'label' : 'data'), unit: column.unit ?? null },
      sheetColumns?.[index] ?? area.left + index,
    ),
    ...column,
  }));
  const data: TableData = {
    ...{ ...defaults, ...absent, ...details, file: file || null, sheet, name, range, title, grid, columns },
    rows: await readRows(session, stored, details, hasRoles),
  };
  return new Table(details.cornerRule ? withPythonRecords(data) : data);
}
