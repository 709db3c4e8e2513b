import { CellKind, forEachCell, GridBuilder, valueOf } from '@eparse/workbook/internal';
import type { RefineOptions } from '../options';
import { copyCells } from '../table/copy-cells';
import type { TableData } from '../table/data';

/** What a cell stands for: a boolean, null for a missing value, or undefined for itself. */
type Meaning = boolean | null | undefined;

function meaningFinder({ grid }: TableData, options: RefineOptions): (cell: number) => Meaning {
  const meanings = new Map<string, Meaning>();
  for (const text of options.trueValues ?? []) meanings.set(text.trim(), true);
  for (const text of options.falseValues ?? []) meanings.set(text.trim(), false);
  for (const text of options.missingValues ?? []) meanings.set(text.trim(), null);
  return meanings.size === 0 ? () => undefined : (cell) => meanings.get(String(valueOf(grid, cell)).trim());
}

/** The table on a grid of its own, with the values under its headers that mean missing, true or false replaced. */
export function replaceValues(table: TableData, options: RefineOptions): TableData {
  const { grid, area } = table;
  const body = { ...area, top: area.top + table.headerRows };
  const findMeaning = meaningFinder(table, options);
  // Where 1 means true, a 1 among other numbers is still a quantity.
  const quantityColumns = new Set<number>();
  if (options.trueValues || options.falseValues) {
    forEachCell(grid, body, (cell, _, column) => {
      if (grid.kinds[cell] === CellKind.Number && !quantityColumns.has(column) && findMeaning(cell) === undefined)
        quantityColumns.add(column);
    });
  }

  const builder = new GridBuilder({ texts: grid.texts, styles: grid.styles });
  const copy = (cell: number, row: number, column: number): void => {
    const kind = grid.kinds[cell] as CellKind;
    const style = grid.styleNumbers[cell];
    const meaning = row < body.top ? undefined : findMeaning(cell);
    if (meaning === null) return;
    if (meaning === undefined || (kind === CellKind.Number && quantityColumns.has(column)))
      builder.add(row, column, kind, grid.values[cell]!, style);
    else builder.add(row, column, CellKind.Boolean, Number(meaning), style);
  };
  copyCells(table, copy);
  return { ...table, grid: builder.finish() };
}
