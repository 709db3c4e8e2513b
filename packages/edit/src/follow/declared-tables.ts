import type { Area } from '@eparse/workbook';
import { sameArea, topLeft } from '../areas';
import { CellFactory } from '../cells/cell-factory';
import type { Change } from '../changes/change';
import { Shift } from '../changes/shift';
import { copyFormula, followChange, formatFormula, parseFormula } from '../formula/formula';
import { type Book, RELATIONSHIP_ID } from '../package/book';
import { findCell, getStyle, putCells } from '../sheet/row-xml';
import type { Sheet } from '../sheet/sheet';
import { type DeclaredTable, findDeclaredTables } from '../tables/declared-table';
import { removeWithEmptyParents } from '../xml/element';
import { followOtherSheets } from './calculated-columns';
import { followFilters } from './filters';
import { warnOfLostSource } from './pivots';
import { followTableRenaming } from './renaming';

/** A column's formula is written for the table's first row of data, which the change may delete or push down. */
function followColumnFormulas(table: DeclaredTable, sheet: Sheet, change: Change): void {
  const origin = { sheetKey: sheet.key };
  const { body } = table;
  const shift = change instanceof Shift && change.axis === 'rows' ? change : undefined;
  const isFirstRowDeleted = shift !== undefined && shift.count < 0 && shift.mapIndex(body.top) === undefined;
  const kept = { row: isFirstRowDeleted ? shift.at - shift.count : body.top, column: body.left };
  for (const element of table.root.descendants('calculatedColumnFormula')) {
    let formula = followChange(copyFormula(parseFormula(element.text), topLeft(body), kept), origin, change);
    if (shift && shift.count > 0 && shift.at === body.top && table.headerRows > 0)
      formula = copyFormula(formula, shift.mapCell(kept.row, kept.column) ?? kept, topLeft(body));
    element.text = formatFormula(formula);
  }
  for (const element of table.root.descendants('totalsRowFormula'))
    element.text = formatFormula(followChange(parseFormula(element.text), origin, change));
}

function removeTable(book: Book, sheet: Sheet, { name, relationship }: DeclaredTable): void {
  const listed = sheet.root.descendants('tablePart').find((part) => part.get(RELATIONSHIP_ID) === relationship.id);
  if (listed) removeWithEmptyParents(listed);
  book.parts.unlink(relationship);
  warnOfLostSource(book, name);
  followTableRenaming(book, { table: name, columns: undefined });
}

/** Excel names each new column of a table, in its header cell too. */
function addColumns(book: Book, sheet: Sheet, table: DeclaredTable, shift: Shift): void {
  const { top, left } = table.area;
  const cells = new CellFactory(book, sheet);
  for (let column = shift.at; column < shift.at + shift.count; column++) {
    const name = table.addColumn(column - left);
    if (table.headerRows === 0) continue;
    const header = sheet.data.rowToEdit(top);
    putCells(header, [cells.text(column, getStyle(findCell(header, column)), name)]);
  }
}

function dropColumns(book: Book, table: DeclaredTable, before: Area, shift: Shift): void {
  const isKept = (place: number): boolean => shift.mapIndex(before.left + place) !== undefined;
  const columns = table.columnNames.map((name, place): [string, string | undefined] => [
    name,
    isKept(place) ? name : undefined,
  ]);
  for (const column of table.columns.filter((_, place) => !isKept(place))) column.remove();
  followTableRenaming(book, { table: table.name, columns });
}

function followPlace(book: Book, sheet: Sheet, table: DeclaredTable, change: Change): void {
  const before = table.area;
  const after = change.mapBlock(before);
  if (!after) return removeTable(book, sheet, table);
  if (sameArea(before, after)) return;
  followFilters(table.root, change);
  const shift = change instanceof Shift ? change : undefined;
  if (shift?.axis === 'rows' && table.totalRows > 0 && shift.mapIndex(before.bottom) === undefined)
    table.root.set('totalsRowCount', undefined);
  // A table keeps one row of data, even if it is blank.
  table.resize({ ...after, bottom: Math.max(after.bottom, after.top + table.headerRows + table.totalRows) });
  const gainedColumns = after.right - after.left - (before.right - before.left);
  if (gainedColumns > 0) addColumns(book, sheet, table, shift!);
  if (gainedColumns < 0) dropColumns(book, table, before, shift!);
}

/** Runs after the cells have moved, since it writes the headers of new columns. */
export function followDeclaredTables(book: Book, sheet: Sheet, change: Change): void {
  for (const table of findDeclaredTables(book, sheet)) {
    followOtherSheets(book, sheet, table);
    followColumnFormulas(table, sheet, change);
    followPlace(book, sheet, table, change);
  }
}
