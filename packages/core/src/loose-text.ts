import { forEachCell, formatAddress, type Value, valueOf } from '@eparse/workbook';
import type { SheetTables } from './find-tables';

/** A filled cell that belongs to no table, title or note. */
export interface LooseText {
  sheet: string;
  address: string;
  text: string;
  value: Value;
}

export function listLooseText({ sheet: { name, grid }, taken }: SheetTables): LooseText[] {
  if (!grid.bounds) return [];
  const isTaken = new Uint8Array(grid.kinds.length);
  for (const area of taken) forEachCell(grid, area, (cell) => (isTaken[cell] = 1));
  const loose: LooseText[] = [];
  forEachCell(grid, grid.bounds, (cell, row, column) => {
    if (isTaken[cell]) return;
    const value = valueOf(grid, cell);
    loose.push({ sheet: name, address: formatAddress(row, column), text: String(value), value });
  });
  return loose;
}
