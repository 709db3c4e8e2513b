// A declared table repeats its header and its total row in its own part, and Excel calls a difference damage.
import type { Area } from '@eparse/workbook';
import { isSingleCell } from '../areas';
import { type CellValue, isFormula, ValueRow } from '../cells/cell-value';
import { quote, refusal } from '../errors';
import { followOtherSheets } from '../follow/calculated-columns';
import { followTableRenaming } from '../follow/renaming';
import type { Book } from '../package/book';
import { readFormula } from '../sheet/cell-formula';
import { findCell } from '../sheet/row-xml';
import type { Sheet } from '../sheet/sheet';
import { type DeclaredTable, MAX_COLUMN_NAME_LENGTH } from '../tables/declared-table';
import { encodeName } from '../xml/text';
import { describePlace } from './checks';

/** Renames the column whose header cell is set, in formulas too. Returns the text for that cell. */
export function renameColumn(book: Book, sheet: Sheet, table: DeclaredTable, area: Area, value: CellValue): string {
  const name = String(new ValueRow([value]).value(0) ?? '');
  const [place, names] = [area.left - table.area.left, table.columnNames];
  const isTaken = names.some((other, index) => index !== place && other.toLowerCase() === name.toLowerCase());
  if (!isSingleCell(area) || name === '' || name.length > MAX_COLUMN_NAME_LENGTH || isTaken) {
    throw refusal(
      `cannot set ${describePlace(sheet, area)}: it is in the header of the table ${quote(table.name)}. ` +
        `Give each header cell a text of its own, of at most ${MAX_COLUMN_NAME_LENGTH} characters.`,
    );
  }
  table.columns[place]?.set('name', encodeName(name));
  followTableRenaming(book, {
    table: table.name,
    columns: names.map((old, index) => [old, index === place ? name : old]),
  });
  return name;
}

/** Call it after `cells`, in the table's total row, were set to `value`. */
export function updateTotalRow(book: Book, sheet: Sheet, table: DeclaredTable, cells: Area, value: CellValue): void {
  followOtherSheets(book, sheet, table);
  const row = sheet.data.findRow(cells.top);
  for (let index = cells.left; index <= cells.right; index++) {
    const column = table.columns[index - table.area.left];
    if (!column) continue;
    column.child('totalsRowFormula')?.remove();
    const label = new ValueRow([value]).value(0);
    column.set('totalsRowLabel', label === null ? undefined : encodeName(String(label)));
    column.set('totalsRowFunction', isFormula(value) ? 'custom' : undefined);
    const formula = isFormula(value) && readFormula(findCell(row, index)!);
    if (formula) column.ensure('totalsRowFormula', ['calculatedColumnFormula']).text = formula.text;
  }
}
