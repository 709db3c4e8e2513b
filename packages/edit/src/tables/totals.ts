// The totals that new rows leave wrong, since they hold no range that could grow.
import { type Area, overlaps } from '@eparse/workbook/internal';
import { cellArea } from '../areas';
import { quote } from '../errors';
import { describePlace } from '../operations/checks';
import type { Book } from '../package/book';
import { findFilledCells, findReferences, isTypedNumber } from './table-rows';
import type { TableTarget } from './table-target';

/** The first total row from `at` on. */
export const findNextTotal = ({ totalRows }: TableTarget, at: number): number | undefined =>
  [...totalRows].sort((a, b) => a - b).find((row) => row >= at);

/** Whether the first total row from `at` on has a number that is typed in instead of calculated. */
export function hasTypedTotal(table: TableTarget, at: number): boolean {
  const row = findNextTotal(table, at);
  return row !== undefined && findFilledCells(table, row).some(isTypedNumber);
}

/** A total such as `=B2+B3`, which reads the row that the new ones take after, and none of them. */
function findIncompleteTotal(table: TableTarget, newRows: Area, modelRow: number): Area | undefined {
  const row = findNextTotal(table, newRows.top);
  if (row === undefined) return undefined;
  const incomplete = findReferences(table, row).find(({ column, references }) => {
    const reads = (cells: Area): boolean => references.some(({ area }) => overlaps(area, cells));
    return reads(cellArea(modelRow, column)) && !reads(newRows);
  });
  return incomplete && cellArea(row, incomplete.column);
}

export function warnOfTotals(book: Book, table: TableTarget, newRows: Area, modelRow: number | undefined): void {
  const { name, sheet } = table;
  if (hasTypedTotal(table, newRows.top)) {
    const message = `a total of ${quote(name)} on ${quote(sheet.name)} is a typed number, not a formula, so it does not count the new rows. Correct it.`;
    book.warn({ code: 'typed-total', message });
  }
  const incomplete = modelRow === undefined ? undefined : findIncompleteTotal(table, newRows, modelRow);
  if (incomplete) {
    const message = `the total in ${describePlace(sheet, incomplete)} names its rows one by one, so it does not count the new ones. Correct it.`;
    book.warn({ code: 'incomplete-total', message });
  }
}
