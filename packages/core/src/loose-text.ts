import { formatAddress, type Value, valueOf } from '@eparse/workbook';
import type { SheetTables } from './find-tables';
import { forEachCellOutside } from './table/cells-outside';

/** A filled cell that belongs to no table, title or note. */
export interface LooseText {
  sheet: string;
  address: string;
  text: string;
  value: Value;
}

export function listLooseText({ sheet: { name, grid }, taken }: SheetTables): LooseText[] {
  const loose: LooseText[] = [];
  forEachCellOutside(grid, taken, (cell, row, column) => {
    const value = valueOf(grid, cell);
    loose.push({ sheet: name, address: formatAddress(row, column), text: String(value), value });
  });
  return loose;
}
