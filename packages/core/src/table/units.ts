import type { TableData } from './data';

/** The unit of a number: its own, else its column's, its row's or its table's. The row counts the header rows. */
export function statedUnit({ columns, rows, unit }: TableData, row: number, column: number): string | null {
  const own = columns[column]!.units[row];
  return own === undefined ? (columns[column]!.unit ?? rows.units[row] ?? unit) : own || null;
}
