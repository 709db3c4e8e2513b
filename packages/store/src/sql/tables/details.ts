import { pythonValue, type Table, type TableData } from '@eparse/core';
import { findCell, holdsText, textOf } from '@eparse/workbook';
import { type SQL, sql } from 'drizzle-orm';
import { selectList } from '../read/source';
import type { Schema } from '../schema';
import type { StoredCell } from './cells';

/** What `tables.details` holds as JSON: all that a table has beside its cells and its names. */
export interface Details extends Pick<
  TableData,
  | 'hidden'
  | 'notes'
  | 'headerRows'
  | 'headerColumns'
  | 'columns'
  | 'captions'
  | 'area'
  | 'merges'
  | 'cornerRule'
  | 'corner'
> {
  sheetRows?: number[];
  sheetColumns?: number[];
  /** The values of the merges that start outside the table, by their place in the grid. */
  outerCells: StoredCell[];
}

export interface StoredTable extends Pick<TableData, 'sheet' | 'name' | 'range' | 'title'> {
  id: number;
  lastId: number;
  file: string;
  /** Null for a table that was put together from records. */
  details: string | null;
}

function outerCellsOf({ grid, area, merges }: TableData): StoredCell[] {
  return merges.flatMap(({ top: row, left: column }) => {
    const cell = row < area.top || column < area.left ? findCell(grid, row, column) : -1;
    if (cell < 0) return [];
    const [kind, number] = [grid.kinds[cell]!, grid.values[cell]!];
    return { row, column, kind, number, value: pythonValue(kind, number, holdsText(kind) ? textOf(grid, cell) : '') };
  });
}

export function detailsOf({ data }: Table): Details {
  const { hidden, notes, headerRows, headerColumns, columns, captions, area, merges, cornerRule, corner } = data;
  return {
    ...{ hidden, notes, headerRows, headerColumns, columns, captions, area, merges, cornerRule, corner },
    sheetRows: data.sheetRows && Array.from(data.sheetRows),
    sheetColumns: data.sheetColumns && Array.from(data.sheetColumns),
    outerCells: outerCellsOf(data),
  };
}

export const parseDetails = ({ details }: StoredTable): Details | undefined =>
  details === null ? undefined : (JSON.parse(details) as Details);

export function storedTablesQuery({ files, tables }: Schema, where: SQL): SQL {
  const { id, lastId, sheet, name, range, title, details } = tables;
  const file = sql`coalesce(${files.path}, ${files.name})`;
  return sql`select ${selectList({ id, lastId, file, sheet, name, range, title, details })}
    from ${tables} join ${files} on ${files.id} = ${tables.fileId} where ${where}`;
}
