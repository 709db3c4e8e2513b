// Where the rows and columns of a table lie in its sheet.
import { formatAddress, formatArea, type Position } from '@eparse/workbook';
import type { TableData } from './data';

type Orientation = Pick<TableData, 'transposed'>;

/** The sheet's cell where the places of a row and of a column cross. */
export const sheetPosition = ({ transposed }: Orientation, rowPlace: number, columnPlace: number): Position =>
  transposed ? { row: columnPlace, column: rowPlace } : { row: rowPlace, column: columnPlace };

export function sheetAddress(table: Orientation, rowPlace: number, columnPlace: number): string {
  const { row, column } = sheetPosition(table, rowPlace, columnPlace);
  return formatAddress(row, column);
}

/** The sheet's cell for a position in the table's grid. */
export const sheetPositionIn = (table: TableData, row: number, column: number): Position =>
  sheetPosition(table, table.rows.places[row - table.area.top]!, table.columns[column - table.area.left]!.place);

/** The smallest range that holds the table's columns, in its rows from `first` to `last`. */
export function rangeOf(table: TableData, first = 0, last = table.area.bottom - table.area.top): string {
  const columns = table.columns.map(({ place }) => place).sort((a, b) => a - b);
  const start = sheetPosition(table, table.rows.places[first]!, columns[0]!);
  const end = sheetPosition(table, table.rows.places[last]!, columns.at(-1)!);
  return formatArea({ top: start.row, left: start.column, bottom: end.row, right: end.column });
}

export const withRange = (table: TableData): TableData => ({ ...table, range: rangeOf(table) });
