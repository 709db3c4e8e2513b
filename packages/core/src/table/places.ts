// Where the rows and columns of a table, counted from 0, lie in its sheet.
import { formatAddress, formatArea } from '@eparse/workbook';
import type { TableData } from './data';

export const sheetRowOf = ({ sheetRows, area }: TableData, row: number): number => sheetRows?.[row] ?? area.top + row;

export const sheetColumnOf = ({ sheetColumns, area }: TableData, column: number): number =>
  sheetColumns?.[column] ?? area.left + column;

/** The sheet's address for a position in the table's grid. */
export const addressIn = (table: TableData, row: number, column: number): string =>
  formatAddress(sheetRowOf(table, row - table.area.top), sheetColumnOf(table, column - table.area.left));

/** The table, with the smallest range that holds the rows and columns it now has. */
export function withRange(table: TableData): TableData {
  const columns = table.columns.map((_, column) => sheetColumnOf(table, column)).sort((a, b) => a - b);
  const [top, bottom] = [sheetRowOf(table, 0), sheetRowOf(table, table.area.bottom - table.area.top)];
  return { ...table, range: formatArea({ top, left: columns[0]!, bottom, right: columns.at(-1)! }) };
}
