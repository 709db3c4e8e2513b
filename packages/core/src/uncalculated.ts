// A formula that has no saved result, and cannot be calculated, gives its table a doubt.
import {
  type Area,
  describeUncalculated,
  formatArea,
  parseArea,
  type Position,
  type UncalculatedCell,
} from '@eparse/workbook/internal';
import type { SheetTables } from './sheet-tables';
import type { TableData } from './table/data';

const distance = ({ top, left, bottom, right }: Area, { row, column }: Position): number =>
  Math.max(0, top - row, row - bottom) + Math.max(0, left - column, column - right);

function groupByNearest(cells: UncalculatedCell[], tables: TableData[]): Map<TableData, UncalculatedCell[]> {
  const areas = tables.map(({ range }) => parseArea(range)!);
  const groups = new Map<TableData, UncalculatedCell[]>();
  let nearest = 0;
  for (const cell of cells) {
    for (let at = 0; at < areas.length && distance(areas[nearest]!, cell) > 0; at++)
      if (distance(areas[at]!, cell) < distance(areas[nearest]!, cell)) nearest = at;
    if (!groups.get(tables[nearest]!)?.push(cell)) groups.set(tables[nearest]!, [cell]);
  }
  return groups;
}

/**
 * A blank total, or a blank column, lies outside the table that it belongs to. So each such cell counts for the nearest
 * table of its sheet, or else for the file's first.
 */
export function doubtUncalculated(sheets: SheetTables[]): void {
  const [firstOfFile] = sheets.find(({ tables }) => tables.length > 0)?.tables ?? [];
  for (const { sheet, tables } of sheets) {
    if (!sheet.uncalculated || !firstOfFile) continue;
    for (const [table, cells] of groupByNearest(sheet.uncalculated, tables.length > 0 ? tables : [firstOfFile])) {
      const { row, column } = cells[0]!;
      const message = describeUncalculated(sheet.name, cells[0]!, cells.length);
      const range = formatArea({ top: row, left: column, bottom: row, right: column });
      table.doubts = [...table.doubts, { code: 'uncalculated', message, ...(tables.length > 0 && { range }) }];
    }
  }
}
