// The totals that new rows leave wrong, since they hold no range that could grow.
import { type Area, overlaps } from '@eparse/workbook';
import { cellArea } from '../areas';
import { quote } from '../errors';
import { pointsAtSheet, referencesIn } from '../formula/formula';
import { describePlace } from '../operations/checks';
import type { Book } from '../package/book';
import { readFormula } from '../sheet/cell-formula';
import { type Cell, isFilled } from '../sheet/row-xml';
import { SharedFormulas } from '../sheet/shared-formulas';
import { getAttribute } from '../xml/text';
import type { TableTarget } from './table-target';

/** The first total row from `at` on, with its cells inside the table. */
function findNextTotal(
  { sheet, totalRows, area }: TableTarget,
  at: number,
): { row: number; cells: Cell[] } | undefined {
  const row = [...totalRows].sort((a, b) => a - b).find((row) => row >= at);
  if (row === undefined) return undefined;
  const cells = sheet.data.findRow(row)?.cells ?? [];
  return { row, cells: cells.filter(({ column }) => column >= area.left && column <= area.right) };
}

const isTypedNumber = (cell: Cell): boolean =>
  (getAttribute(cell.attributes, 't') ?? 'n') === 'n' && isFilled(cell) && !readFormula(cell);

/**
 * Whether the first total row from `at` on has a number that is typed in instead of calculated.
 * @internal
 */
export const hasTypedTotal = (table: TableTarget, at: number): boolean =>
  findNextTotal(table, at)?.cells.some(isTypedNumber) ?? false;

/** A total such as `=B2+B3`, which reads the row that the new ones take after, and none of them. */
function findIncompleteTotal(table: TableTarget, newRows: Area, modelRow: number): Area | undefined {
  const total = findNextTotal(table, newRows.top);
  if (!total) return undefined;
  const { key, data } = table.sheet;
  const shared = new SharedFormulas(data);
  const incomplete = total.cells.find((cell) => {
    const stored = readFormula(cell);
    const references = stored ? referencesIn(shared.resolve(stored, { row: total.row, column: cell.column })) : [];
    const reads = (cells: Area): boolean =>
      references.some((each) => each.area && pointsAtSheet(each, { sheetKey: key }, key) && overlaps(each.area, cells));
    return reads(cellArea(modelRow, cell.column)) && !reads(newRows);
  });
  return incomplete && cellArea(total.row, incomplete.column);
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
