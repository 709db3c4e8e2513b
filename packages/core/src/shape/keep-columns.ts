import { type Area, type CellKind, type Grid, GridBuilder } from '@eparse/workbook/internal';
import type { TableData } from '../table/data';
import { withRange } from '../table/places';
import { RowReader } from '../table/row-reader';

/** Merged headers and labels are written out over their spans, since the cell that holds one may be left out. */
function copyColumns(table: TableData, kept: number[]): Grid {
  const { grid, area } = table;
  const builder = new GridBuilder({ texts: grid.texts, styles: grid.styles });
  const reader = new RowReader(table);
  for (let row = area.top; row <= area.bottom; row++) {
    const { cells } = reader.read(row - area.top);
    kept.forEach((column, place) => {
      const cell = cells[column]!;
      if (cell >= 0) builder.add(row, place, grid.kinds[cell] as CellKind, grid.values[cell]!, grid.styleNumbers[cell]);
    });
  }
  return builder.finish();
}

/** The parts of a merge whose columns are still side by side. `places` has each old column's new place. */
function splitMerge(merge: Area, area: Area, places: Map<number, number>): Area[] {
  const parts: Area[] = [];
  for (let column = Math.max(merge.left, area.left); column <= Math.min(merge.right, area.right); column++) {
    const place = places.get(column - area.left);
    const last = parts.at(-1);
    if (place === undefined) continue;
    if (last?.right === place - 1) last.right = place;
    else parts.push({ top: Math.max(merge.top, area.top), left: place, bottom: merge.bottom, right: place });
  }
  return parts.filter(({ top, left, bottom, right }) => top < bottom || left < right);
}

/** The table with only these columns, in this order. Its cells keep their addresses, and its rows their labels. */
export function keepColumns(table: TableData, kept: number[]): TableData {
  const { area, rows } = table;
  const places = new Map(kept.map((column, place) => [column, place]));
  const firstValueColumn = kept.findIndex((column) => column >= table.headerColumns);
  return withRange({
    ...table,
    grid: copyColumns(table, kept),
    area: { ...area, left: 0, right: kept.length - 1 },
    merges: table.merges.flatMap((merge) => splitMerge(merge, area, places)),
    columns: kept.map((column) => table.columns[column]!),
    headerColumns: firstValueColumn < 0 ? kept.length : firstValueColumn,
    rows: { ...rows, steps: { ...rows.steps, columns: rows.steps.columns.map((column) => places.get(column) ?? -1) } },
  });
}
