import { pythonValue, type TableData } from '@eparse/core';
import { findCell, holdsText, textOf } from '@eparse/workbook';
import type { StoredCell } from './cells';

/** The fields that `tables.details` keeps. A table that was saved under schema 1.0 lacks those after `corner`. */
const KEPT = [
  ...['hidden', 'notes', 'headerRows', 'headerColumns', 'columns', 'captions', 'area', 'merges', 'corner'],
  ...['unit', 'fields', 'confidence', 'doubts', 'annotations', 'transposed', 'ruleKey', 'found'],
] as const;

/** What `tables.details` holds as JSON: all that a table has beside its names, its rows' labels and its cells. */
export interface Details extends Pick<TableData, (typeof KEPT)[number]> {
  cornerRule?: boolean;
  sheetRows?: number[];
  sheetColumns?: number[];
  /** The values of the merges that start outside the table, by their place in the grid. */
  outerCells: StoredCell[];
}

function findOuterCells({ grid, area, merges }: TableData): StoredCell[] {
  return merges.flatMap(({ top: row, left: column }) => {
    const cell = row < area.top || column < area.left ? findCell(grid, row, column) : -1;
    if (cell < 0) return [];
    const [kind, number] = [grid.kinds[cell]!, grid.values[cell]!];
    return { row, column, kind, number, value: pythonValue(kind, number, holdsText(kind) ? textOf(grid, cell) : '') };
  });
}

export function formatDetails(data: TableData): string {
  return JSON.stringify({
    ...Object.fromEntries(KEPT.map((key) => [key, data[key]])),
    cornerRule: data.corner !== null,
    outerCells: findOuterCells(data),
  });
}

export const parseDetails = ({ details }: { details: string | null }): Details | undefined =>
  details === null ? undefined : (JSON.parse(details) as Details);
