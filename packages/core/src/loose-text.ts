import { formatAddress, type Value, valueOf } from '@eparse/workbook';
import type { SheetTables } from './sheet-tables';
import { HiddenAxis } from './hidden-axis';
import { forEachCellOutside } from './table/cells-outside';

/** A filled cell that belongs to no table, title or note. */
export interface LooseText {
  sheet: string;
  address: string;
  text: string;
  value: Value;
  /** What hides it. Left out for a cell that shows. */
  hidden?: 'sheet' | 'row' | 'column';
}

export function listLooseText({ sheet, taken }: SheetTables): LooseText[] {
  const { name, grid } = sheet;
  const [rows, columns] = [new HiddenAxis(sheet.hiddenRows), new HiddenAxis(sheet.hiddenColumns)];
  const loose: LooseText[] = [];
  forEachCellOutside(grid, taken, (cell, row, column) => {
    const value = valueOf(grid, cell);
    const hidden = sheet.hidden ? 'sheet' : rows.isHidden(row) ? 'row' : columns.isHidden(column) && 'column';
    loose.push({
      sheet: name,
      address: formatAddress(row, column),
      text: String(value),
      value,
      ...(hidden && { hidden }),
    });
  });
  return loose;
}
