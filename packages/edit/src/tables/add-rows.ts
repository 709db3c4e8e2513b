import type { Row as TypedRow } from '@eparse/serializer';
import { type Area, CellKind, overlaps } from '@eparse/workbook';
import { formatRef, MAX_ROWS, parseRef } from '../areas';
import { CellFactory } from '../cells/cell-factory';
import { Growth } from '../changes/growth';
import { quote, refusal } from '../errors';
import { applyChange } from '../follow/apply-change';
import { describePlace, warnIfProtected } from '../operations/checks';
import { addMerge } from '../operations/merges';
import { findShownStyle } from '../operations/set-cells';
import { shiftCells } from '../operations/shift-cells';
import type { Book } from '../package/book';
import { blankCell, type Cell, getStyle, putCells } from '../sheet/row-xml';
import { type DeclaredTable, findDeclaredTables } from './declared-table';
import { planRoom } from './make-room';
import { ModelRow } from './model-row';
import type { TableTarget } from './table-target';
import { warnOfTotals } from './totals';

/** Rows to add, with their cells in the order of the table's columns. */
export interface NewRows {
  length: number;
  read(index: number): TypedRow;
  /** A formula for a cell that `read` leaves blank, as a file holds it. */
  formula?(index: number, column: number): string | undefined;
}

/** The declared table that a found one starts with, if any. */
export const findDeclaration = (book: Book, { sheet, area, firstBodyRow }: TableTarget): DeclaredTable | undefined =>
  findDeclaredTables(book, sheet).find((table) => overlaps(table.area, { ...area, bottom: firstBodyRow }));

function hasValues(rows: NewRows, first: number, last: number): boolean {
  for (let index = 0; index < rows.length; index++)
    if (
      rows
        .read(index)
        .kinds.subarray(Math.max(0, first), last + 1)
        .some((kind) => kind !== CellKind.Blank)
    )
      return true;
  return false;
}

function checkRoom({ sheet, name }: TableTarget, newRows: Area, rows: NewRows): void {
  const refuse = (reason: string): Error => refusal(`cannot add rows to ${quote(name)}: ${reason}`);
  if (newRows.bottom >= MAX_ROWS) throw refuse(`they would go off the sheet, which has ${MAX_ROWS} rows. Add fewer.`);
  for (const { area } of sheet.merges()) {
    const isSpanned = area.top < newRows.top && overlaps(area, { ...newRows, bottom: newRows.top });
    if (isSpanned && hasValues(rows, area.left - newRows.left, area.right - newRows.left))
      throw refuse(`the merged cells ${describePlace(sheet, area)} would hide their values. Choose another row.`);
  }
}

/** The declared table and the filter under the table's header take in the new rows. */
function growDeclarations(table: TableTarget, declared: DeclaredTable | undefined, newRows: Area): void {
  if (declared) {
    declared.resize({ ...declared.area, bottom: Math.max(declared.area.bottom, newRows.bottom) });
    declared.root.set('insertRow', undefined);
  }
  const filter = table.sheet.root.child('autoFilter');
  const area = parseRef(filter?.get('ref'));
  if (area && overlaps(area, { ...table.area, bottom: table.firstBodyRow }) && area.bottom < newRows.bottom)
    filter!.set('ref', formatRef({ ...area, bottom: newRows.bottom }));
}

function writeRows(book: Book, { sheet }: TableTarget, newRows: Area, rows: NewRows, model: ModelRow): void {
  const factory = new CellFactory(book, sheet);
  for (let index = 0; index < rows.length; index++) {
    const [values, row] = [rows.read(index), sheet.data.rowToEdit(newRows.top + index)];
    if (row.attributes === '' && row.cells.length === 0) row.attributes = model.attributes ?? '';
    const prepared = new Map(row.cells.map((cell) => [cell.column, cell]));
    const cells: Cell[] = [];
    for (let column = newRows.left, place = 0; column <= newRows.right; column++, place++) {
      const old = prepared.get(column);
      const style = (old && getStyle(old)) || (model.style(column) ?? findShownStyle(sheet, row, old, column));
      const formula = rows.formula?.(index, place);
      const cell =
        (values.kinds[place] ?? CellKind.Blank) !== CellKind.Blank
          ? factory.value(column, style, values, place)
          : formula !== undefined
            ? factory.formula(column, style, formula)
            : model.formulaCell(factory, row.index, column, style);
      if (cell || style !== 0) cells.push(cell ?? blankCell(column, style));
    }
    putCells(row, cells);
  }
  sheet.extendDimension(newRows);
}

/** Cells that are merged along the model row are merged in the new rows too, unless that would hide a value. */
function copyMerges({ sheet }: TableTarget, modelRow: number | undefined, newRows: Area, rows: NewRows): void {
  for (const { area } of sheet.merges()) {
    if (area.top !== modelRow || area.bottom !== modelRow || area.left < newRows.left || area.right > newRows.right)
      continue;
    if (hasValues(rows, area.left + 1 - newRows.left, area.right - newRows.left)) continue;
    for (let row = newRows.top; row <= newRows.bottom; row++) addMerge(sheet, { ...area, top: row, bottom: row });
  }
}

/**
 * Adds rows to a table, before the sheet's row `at`. `tables` are all that were found, which are kept up to date.
 * @internal
 */
export function addRows(
  book: Book,
  table: TableTarget,
  tables: readonly TableTarget[],
  rows: NewRows,
  at: number,
): void {
  if (rows.length === 0) return;
  const { sheet } = table;
  const newRows = { ...table.area, top: at, bottom: at + rows.length - 1 };
  checkRoom(table, newRows, rows);
  const neighbours = tables.filter((other) => other.sheet === sheet && !overlaps(other.area, table.area));
  const declared = findDeclaration(book, table);
  let modelRow = table.findModelRow(at);

  const shift = planRoom(book, table, neighbours, newRows);
  if (shift) {
    shiftCells(book, sheet, shift, { leaveBlank: true });
    for (const each of [table, ...neighbours]) each.follow(shift);
    modelRow &&= shift.nearestIndex(modelRow);
  }
  const { data, totalRows } = table;
  table.addDataRows(newRows);
  applyChange(book, sheet, new Growth(sheet.key, { area: table.area, newRows, data, totalRows, modelRow }));
  growDeclarations(table, declared, newRows);
  writeRows(book, table, newRows, rows, new ModelRow(sheet, modelRow, declared));
  copyMerges(table, modelRow, newRows, rows);

  warnIfProtected(book, sheet);
  warnOfTotals(book, table, newRows, modelRow);
}
