import { contains, overlaps } from '@eparse/workbook/internal';
import { cellArea, offsetArea } from '../areas';
import type { Shift } from '../changes/shift';
import { quote, refusal } from '../errors';
import { applyChange } from '../follow/apply-change';
import type { Book } from '../package/book';
import { blankCell, getStyle, type Row } from '../sheet/row-xml';
import type { Sheet } from '../sheet/sheet';
import type { SheetData } from '../sheet/sheet-data';
import { findDeclaredTables } from '../tables/declared-table';
import { withAttribute } from '../xml/text';
import { type Block, describePlace, findBlocks, refuseToSplit } from './checks';
import { checkDependents } from './dependents';
import { relocateCells } from './relocate';

function checkOverflow(book: Book, sheet: Sheet, { overflow }: Shift, action: string): void {
  if (!overflow) return;
  const [filled] = sheet.data.filledCells(overflow);
  const lost = filled
    ? cellArea(filled[0].index, filled[1].column)
    : findDeclaredTables(book, sheet).find(({ area }) => overlaps(area, overflow))?.area;
  if (lost)
    throw refusal(`cannot ${action}: that would push ${describePlace(sheet, lost)} off the sheet. Delete it first.`);
}

function checkDeclaredTables(book: Book, sheet: Sheet, shift: Shift, action: string): void {
  const tables = findDeclaredTables(book, sheet);
  for (const table of tables) {
    const { area, body } = table;
    const refuse = (reason: string): Error => refusal(`cannot ${action}: the table ${quote(table.name)} ${reason}`);
    if (contains(shift.area, area) || !shift.splits(area)) continue;
    if (shift.axis === 'columns' && table.isQueried) throw refuse('takes its columns from a query. Change the query.');
    if (shift.axis === 'columns' || shift.count > 0) continue;
    if (table.headerRows > 0 && shift.mapIndex(area.top) === undefined)
      throw refuse('would lose its header row. Keep that row, or delete the whole table.');
    if (!contains(shift.area, body)) continue;
    // The row that moves up becomes the table's one blank row.
    const nextRow = offsetArea({ ...area, top: 0, bottom: 0 }, shift.area.bottom + 1, 0);
    if (!sheet.data.isBlank(nextRow) || tables.some((other) => overlaps(other.area, nextRow)))
      throw refuse('would have no row of data left. Keep one, or delete the whole table.');
  }
}

/** A row's height, style and outline level, for a new row under it. A new row is never hidden. */
export const inheritedAttributes = ({ attributes }: Row): string =>
  ['hidden', 'collapsed'].reduce((rest, name) => withAttribute(rest, name, undefined), attributes);

function formatNewRows(data: SheetData, { area }: Shift): void {
  const above = data.findRow(area.top - 1);
  if (!above) return;
  const attributes = inheritedAttributes(above);
  const cells = above.cells.filter(getStyle).map((cell) => blankCell(cell.column, getStyle(cell)));
  if (cells.length === 0 && !/\s(?:ht|s|outlineLevel)\s*=/.test(attributes)) return;
  for (let index = area.top; index <= area.bottom; index++)
    Object.assign(data.rowToEdit(index), { attributes, cells: cells.map((cell) => ({ ...cell })) });
}

/** Inserts or deletes rows or columns. As in Excel, new ones look like the row above or the column to the left. */
export function shiftCells(book: Book, sheet: Sheet, shift: Shift, { leaveBlank = false } = {}): void {
  const action = `${shift.count > 0 ? 'insert' : 'delete'} ${shift.axis}`;
  // A dynamic array spills anew from its first cell, so whole rows and columns may pass through it, as in Excel.
  const mayBeCut = ({ area, spills }: Block): boolean =>
    spills === true && shift.spansSheet && shift.mapCell(area.top, area.left) !== undefined;
  const blocks = findBlocks(book, sheet).filter((block) => !mayBeCut(block));
  refuseToSplit(blocks, action, (area) => shift.splits(area));
  checkDependents(book, sheet, shift, action);
  checkOverflow(book, sheet, shift, action);
  checkDeclaredTables(book, sheet, shift, action);

  const { data } = sheet;
  if (shift.count < 0) book.log.erase(sheet.key, shift.area);
  applyChange(book, sheet, shift, shift.spansSheet ? undefined : () => relocateCells(data, [shift.affected], shift));
  if (shift.axis === 'rows' && shift.count > 0 && !leaveBlank) formatNewRows(data, shift);
}
