// Where the rows and columns of a table, counted from 0, lie in its sheet.
import { formatAddress, formatArea } from '@eparse/workbook';
import type { TableData } from './data';

export const sheetRowOf = ({ sheetRows, area }: TableData, row: number): number => sheetRows?.[row] ?? area.top + row;

export const sheetColumnOf = ({ sheetColumns, area }: TableData, column: number): number =>
  sheetColumns?.[column] ?? area.left + column;

/** The sheet's address for a row and a column of the table. */
export function sheetAddress(table: TableData, row: number, column: number): string {
  const [down, across] = [sheetRowOf(table, row), sheetColumnOf(table, column)];
  return table.transposed ? formatAddress(across, down) : formatAddress(down, across);
}

/** The sheet's address for a position in the table's grid. */
export const addressIn = (table: TableData, row: number, column: number): string =>
  sheetAddress(table, row - table.area.top, column - table.area.left);

/** The table, with the smallest range that holds the rows and columns it now has. */
export function withRange(table: TableData): TableData {
  const columns = table.columns.map((_, column) => sheetColumnOf(table, column)).sort((a, b) => a - b);
  const [top, bottom] = [sheetRowOf(table, 0), sheetRowOf(table, table.area.bottom - table.area.top)];
  const [left, right] = [columns[0]!, columns.at(-1)!];
  const area = table.transposed ? { top: left, left: top, bottom: right, right: bottom } : { top, left, bottom, right };
  return { ...table, range: formatArea(area) };
}
