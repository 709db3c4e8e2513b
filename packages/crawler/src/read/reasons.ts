import type { Table } from '@eparse/core';

/** Why a table's columns and rows have their roles, a line for each: `row 9: total: the sum of rows 5 to 8`. */
export function listReasons(table: Table): string[] {
  const { rows, columns, transposed } = table.data;
  const nameLine = (address: string, isRow: boolean): string =>
    isRow ? address.replace(/\D+/, 'row ') : `column ${address.replace(/\d+/, '')}`;
  return [
    ...columns.flatMap(({ role, reason }, column) =>
      reason ? `${nameLine(table.address(0, column), transposed)}: ${role}: ${reason}` : [],
    ),
    ...Object.entries(rows.reasons).map(
      ([row, reason]) =>
        `${nameLine(table.address(Number(row), 0), !transposed)}: ${table.rowRole(Number(row))}: ${reason}`,
    ),
  ];
}
