// What the cells of a table's rows say beside their values: which are typed, and what their formulas read.
import type { Area } from '@eparse/workbook';
import { findSheetKey, parseFormula, referencesIn } from '../formula/formula';
import type { Reference } from '../formula/reference';
import { readFormula } from '../sheet/cell-formula';
import { type Cell, isFilled } from '../sheet/row-xml';
import type { Sheet } from '../sheet/sheet';
import { getAttribute } from '../xml/text';

export interface PlacedTable {
  sheet: Sheet;
  area: Area;
}

/** Those with a value or a formula, in the table's columns. */
export const findFilledCells = ({ sheet, area }: PlacedTable, row: number): Cell[] =>
  (sheet.data.findRow(row)?.cells ?? []).filter(
    (cell) => cell.column >= area.left && cell.column <= area.right && isFilled(cell),
  );

export const isTypedNumber = (cell: Cell): boolean =>
  (getAttribute(cell.attributes, 't') ?? 'n') === 'n' && !readFormula(cell);

/** For each formula in a row, its references to the table's own sheet. */
export function findReferences(
  table: PlacedTable,
  row: number,
): { column: number; references: (Reference & { area: Area })[] }[] {
  const { key, data } = table.sheet;
  if (findFilledCells(table, row).some(readFormula)) data.spellOutFormulas();
  return findFilledCells(table, row).map((cell) => ({
    column: cell.column,
    references: referencesIn(parseFormula(readFormula(cell)?.text ?? '')).filter(
      (reference): reference is Reference & { area: Area } => findSheetKey(reference, { sheetKey: key }) === key,
    ),
  }));
}

export const readsRow = (table: PlacedTable, row: number, other: number): boolean =>
  findReferences(table, row).some(({ references }) =>
    references.some(({ area }) => area.top <= other && other <= area.bottom),
  );

/** A form's spare line is blank, but for formulas and perhaps its number in the first column. */
export function isSpareLine(table: PlacedTable, row: number, mayBeNumbered: boolean): boolean {
  const { left, right } = table.area;
  const cells = findFilledCells(table, row);
  const isNumber = (cell: Cell): boolean => mayBeNumbered && cell.column === left && isTypedNumber(cell);
  return cells.length <= right - left && cells.every((cell) => isNumber(cell) || readFormula(cell));
}
