import type { Row as TypedRow } from '@eparse/serializer/internal';
import { type Area, CellKind, overlaps } from '@eparse/workbook/internal';
import { formatRef, MAX_ROWS, parseRef } from '../areas';
import { CellFactory, type StoredFormula } from '../cells/cell-factory';
import { Growth } from '../changes/growth';
import { quote, refusal } from '../errors';
import { applyChange } from '../follow/apply-change';
import { updateCalculatedColumns } from '../follow/calculated-columns';
import { describePlace, warnIfProtected } from '../operations/checks';
import { findShownStyle, releaseCells } from '../operations/set-cells';
import { shiftCells } from '../operations/shift-cells';
import type { Book } from '../package/book';
import { blankCell, type Cell, getStyle, isFilled, putCells } from '../sheet/row-xml';
import { type DeclaredTable, findDeclaredTables } from './declared-table';
import { planRoom } from './make-room';
import { MODEL_ROW_COUNT, ModelRow } from './model-row';
import type { TableTarget } from './table-target';
import { warnOfTotals } from './totals';

/** Rows to add, with their cells in the order of the table's columns. */
export interface NewRows {
  length: number;
  read(index: number): TypedRow;
  /** A formula for a cell that `read` leaves blank, as a file holds it. */
  formula?(index: number, column: number): StoredFormula | undefined;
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
  for (const area of sheet.merges.find(
    (merge) => merge.top < newRows.top && overlaps(merge, { ...newRows, bottom: newRows.top }),
  ))
    if (hasValues(rows, area.left - newRows.left, area.right - newRows.left))
      throw refuse(`the merged cells ${describePlace(sheet, area)} would hide their values. Choose another row.`);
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

/** A spare line keeps its own styles, and its formulas where the new row has no value. */
function writeRows(
  book: Book,
  { sheet, columns, codeColumns, calculatedColumns }: TableTarget,
  newRows: Area,
  rows: NewRows,
  model: ModelRow,
): void {
  const factory = new CellFactory(book, sheet);
  const textStyles = new Map<number, boolean>([[0, false]]);
  const isText = (style: number): boolean =>
    textStyles.get(style) ?? textStyles.set(style, book.styles.isText(style)).get(style)!;
  for (let index = 0; index < rows.length; index++) {
    const [values, row] = [rows.read(index), sheet.data.rowToEdit(newRows.top + index)];
    if (row.attributes === '' && row.cells.length === 0) row.attributes = model.attributes ?? '';
    const prepared = new Map(row.cells.map((cell) => [cell.column, cell]));
    const makeCell = (column: number, place: number): Cell | undefined => {
      const [old, kind] = [prepared.get(column), values.kinds[place] ?? CellKind.Blank];
      const style = (old && getStyle(old)) || (model.style(column) ?? findShownStyle(sheet, row, old, column));
      const isCode = kind === CellKind.Number && (codeColumns.has(columns[place]!) || isText(style));
      if (isCode) return factory.text(column, style, String(values.numbers[place]));
      if (kind !== CellKind.Blank) return factory.value(column, style, values, place);
      const given = rows.formula?.(index, place);
      const formula = given ?? model.formula(row.index, column);
      const isPrepared = !given && old !== undefined && isFilled(old);
      if (formula || isPrepared) calculatedColumns.add(columns[place]!);
      if (isPrepared) return old;
      if (formula && formula.kind !== 'plain') sheet.forgetArrays();
      if (formula) return factory.formula(row.index, column, style, formula);
      return style === 0 ? undefined : blankCell(column, style);
    };
    const cells: Cell[] = [];
    for (let column = newRows.left; column <= newRows.right; column++) {
      const cell = makeCell(column, column - newRows.left);
      if (cell) cells.push(cell);
    }
    putCells(row, cells);
  }
  sheet.extendDimension(newRows);
}

/** Cells that are merged along the model row are merged in the new rows too, unless that would hide a value. */
function copyMerges({ sheet }: TableTarget, modelRow: number | undefined, newRows: Area, rows: NewRows): void {
  const isAlongModel = ({ top, left, bottom, right }: Area): boolean =>
    top === modelRow && bottom === modelRow && left >= newRows.left && right <= newRows.right;
  for (const area of sheet.merges.find(isAlongModel)) {
    if (hasValues(rows, area.left + 1 - newRows.left, area.right - newRows.left)) continue;
    for (let row = newRows.top; row <= newRows.bottom; row++) sheet.merges.add({ ...area, top: row, bottom: row });
  }
}

/**
 * Adds rows to a table, before the sheet's row `at`, or on the spare lines from there. `tables` are all that were found, which are kept up to date.
 */
export function addRows(
  book: Book,
  table: TableTarget,
  tables: readonly TableTarget[],
  rows: NewRows,
  at: number,
  { onSpareLines = false } = {},
): void {
  if (rows.length === 0) return;
  const { sheet } = table;
  const newRows = { ...table.area, top: at, bottom: at + rows.length - 1 };
  checkRoom(table, newRows, rows);
  const neighbours = tables.filter((other) => other.sheet === sheet && !overlaps(other.area, table.area));
  const declared = findDeclaration(book, table);
  let modelRows = table.findModelRows(at, MODEL_ROW_COUNT);

  const shift = onSpareLines ? undefined : planRoom(book, table, neighbours, newRows);
  if (shift) {
    shiftCells(book, sheet, shift, { leaveBlank: true });
    for (const each of [table, ...neighbours]) each.follow(shift);
    modelRows = modelRows.map((row) => shift.nearestIndex(row));
  } else if (onSpareLines) releaseCells(book, sheet, newRows);
  const [modelRow] = modelRows;
  const { data, totalRows } = table;
  table.addDataRows(newRows);
  applyChange(book, sheet, new Growth(sheet.key, { area: table.area, newRows, data, totalRows, modelRow }));
  if (declared) updateCalculatedColumns(book, sheet);
  growDeclarations(table, declared, newRows);
  writeRows(book, table, newRows, rows, new ModelRow(sheet, modelRows, declared));
  if (!onSpareLines) copyMerges(table, modelRow, newRows, rows);

  warnIfProtected(book, sheet);
  warnOfTotals(book, table, newRows, modelRow);
}
