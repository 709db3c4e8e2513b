import { type Column, type RowRole, type TableData, withPythonRecords } from '@eparse/core/internal';
import { GridBuilder, parseArea } from '@eparse/workbook/internal';
import { between } from 'drizzle-orm';
import { toFileLabel } from '../file-name';
import type { Session } from '../sql/driver';
import { NULL_TEXT } from '../sql/read/source';
import { rows } from '../sql/schema';
import { run, select } from '../sql/statements';
import type { Details } from '../sql/tables/details';
import { finishTable, type KnownRow } from '../sql/tables/finish-table';
import { readGrid } from '../sql/tables/load-table';
import type { StoredTable } from '../sql/tables/stored-tables';

/** `tables.details` in schema 1.0, and with roles, units, fields and doubts in 1.1. */
interface OlderDetails extends Pick<
  Details,
  'area' | 'merges' | 'headerRows' | 'headerColumns' | 'captions' | 'outerCells'
> {
  columns: (Pick<Column, 'name' | 'path'> & Partial<Column>)[];
  cornerRule: boolean;
  corner?: string;
  sheetRows?: number[];
  sheetColumns?: number[];
  transposed?: boolean;
}

async function readRows(session: Session, { id, lastId }: StoredTable, hasRoles: boolean): Promise<KnownRow[]> {
  const { position, sheetRow, header, path, role, unit, letters } = rows;
  const newer = hasRoles ? { role, unit, letters } : { role: NULL_TEXT, unit: NULL_TEXT, letters: NULL_TEXT };
  const query = select({ position, sheetRow, header, path, ...newer }).from(rows);
  const known: KnownRow[] = [];
  for (const row of await run(session, query.where(between(rows.id, id, lastId)))) {
    const place = row.sheetRow === null ? parseArea(`${row.letters}1`)!.left : row.sheetRow - 1;
    known[row.position] = { ...row, place, path: row.path ?? row.header, role: row.role as RowRole | null };
  }
  return known;
}

/** The title and the notes, back in their cells, since they may state units and fields. */
function placeCaptions({ captions, sheetRows, sheetColumns, transposed }: OlderDetails): GridBuilder {
  const grid = new GridBuilder();
  const isSheetGrid = !sheetRows && !sheetColumns && !transposed;
  for (const { address, text } of isSheetGrid ? captions : []) {
    const { top, left } = parseArea(address)!;
    grid.addText(top, left, text);
  }
  return grid;
}

/** A table that was saved under schema 1.0 or 1.1. */
export async function readOlderTable(session: Session, stored: StoredTable): Promise<TableData> {
  const older = JSON.parse(stored.details!) as OlderDetails;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- they are named to leave them out
  const { cornerRule, corner, outerCells, sheetRows, sheetColumns, columns, ...details } = older;
  const { file, sheet, name, range, title } = stored;
  const hasRoles = columns[0]?.role !== undefined;
  const table = finishTable({
    ...{ ...details, file: toFileLabel(file), sheet, name, range, title },
    corner: cornerRule ? (corner ?? range.split(':')[0]!) : null,
    grid: await readGrid(session, stored, older, placeCaptions(older)),
    rows: await readRows(session, stored, hasRoles),
    columns: columns.map((column, index) => ({
      ...column,
      header: column.path.at(-1) ?? '',
      place: sheetColumns?.[index] ?? details.area.left + index,
    })),
  });
  return cornerRule ? withPythonRecords(table) : table;
}
