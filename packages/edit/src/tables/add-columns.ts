import { overlaps } from '@eparse/workbook/internal';
import { MAX_COLUMNS, WHOLE_SHEET } from '../areas';
import { CellFactory } from '../cells/cell-factory';
import { Shift } from '../changes/shift';
import { quote, refusal } from '../errors';
import { findBlocks, findMergeBlocks } from '../operations/checks';
import { shiftCells } from '../operations/shift-cells';
import type { Book } from '../package/book';
import { findCell, getStyle, putCells } from '../sheet/row-xml';
import { findDeclaration } from './add-rows';
import { findDeclaredTables, MAX_COLUMN_NAME_LENGTH } from './declared-table';
import type { TableTarget } from './table-target';

/** Adds columns at a table's right. What stands there moves right, so that a blank column stays between the two. */
export function addColumns(book: Book, table: TableTarget, tables: readonly TableTarget[], names: string[]): void {
  const { sheet, area, headerRows } = table;
  const declared = findDeclaration(book, table);
  const added = { ...area, left: area.right + 1, right: area.right + names.length };
  const refuse = (reason: string): Error => refusal(`cannot add columns to ${quote(table.name)}: ${reason}`);
  if (added.right >= MAX_COLUMNS) throw refuse(`they would go off the sheet, which has ${MAX_COLUMNS} columns.`);
  if (headerRows === 0 || declared?.isQueried)
    throw refuse('it has no header of its own to name them in. Leave them out.');
  const long = declared && names.find(({ length }) => length > MAX_COLUMN_NAME_LENGTH);
  if (long)
    throw refuse(
      `Excel allows a table's column a name of ${MAX_COLUMN_NAME_LENGTH} characters. Shorten the one that starts ${quote(long.slice(0, 40))}.`,
    );

  const needed = { ...added, right: added.right + 1 };
  const things = [...findDeclaredTables(book, sheet), ...findBlocks(book, sheet), ...findMergeBlocks(sheet, needed)];
  if (things.some((thing) => overlaps(thing.area, needed)) || !sheet.data.isBlank(needed)) {
    const shift = new Shift(sheet.key, 'insert', 'columns', { ...WHOLE_SHEET, left: added.left, right: added.right });
    shiftCells(book, sheet, shift);
    for (const each of tables) if (each.sheet === sheet) each.follow(shift);
  }

  const header = sheet.data.rowToEdit(area.top + headerRows - 1);
  const style = getStyle(findCell(header, area.right)) || book.styles.bold();
  const cells = new CellFactory(book, sheet);
  const listed = declared?.area.right === area.right ? declared : undefined;
  const written = names.map((name) => listed?.addColumn(listed.columns.length, name) ?? name);
  putCells(
    header,
    written.map((name, place) => cells.text(added.left + place, style, name)),
  );
  listed?.resize({ ...listed.area, right: added.right });
  sheet.extendDimension(added);
  table.area = { ...area, right: added.right };
  table.columns = [...table.columns, ...names];
}
