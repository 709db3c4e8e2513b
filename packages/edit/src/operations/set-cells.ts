import { type Area, areaSize, CellKind, checkLimit, contains, overlaps } from '@eparse/workbook';
import { containsCell, intersect, topLeft } from '../areas';
import { CellFactory } from '../cells/cell-factory';
import { type CellValue, isFormula, ValueRow } from '../cells/cell-value';
import { refusal } from '../errors';
import { copyFormula, formatFormula } from '../formula/formula';
import type { Book } from '../package/book';
import { getSharedId, readFormula } from '../sheet/cell-formula';
import { blankCell, type Cell, getStyle, putCells, type Row } from '../sheet/row-xml';
import { SharedFormulas } from '../sheet/shared-formulas';
import type { Sheet } from '../sheet/sheet';
import { inRows } from '../sheet/sheet-data';
import { findDeclaredTables } from '../tables/declared-table';
import { getAttribute } from '../xml/text';
import { describePlace, findArrayBlocks, findPivotBlocks, refuseToSplit } from './checks';
import { renameColumn, updateTotalRow } from './table-edges';
import { readTypedFormula } from './typed-formula';

const ACTION = 'set cells';

/** The style that a cell shows: its own, or if the sheet does not list it, its row's or its column's. */
export function findShownStyle(sheet: Sheet, row: Row, cell: Cell | undefined, column: number): number {
  if (cell) return getStyle(cell);
  const hasRowStyle = /^(?:1|true)$/.test(getAttribute(row.attributes, 'customFormat') ?? '');
  return hasRowStyle ? Number(getAttribute(row.attributes, 's') ?? 0) : sheet.columnStyle(column);
}

/** Before formulas are overwritten: those that share the text of one of them get their own. */
function releaseFormulas(book: Book, { data }: Sheet, area: Area): void {
  const isOneRow = area.top === area.bottom;
  const rows = isOneRow ? [data.rowToEdit(area.top)] : data.rows(inRows(area));
  const masters = new Set<string>();
  let hasFormulas = false;
  for (const { index, cells } of rows) {
    for (const cell of cells) {
      const formula = containsCell(area, index, cell.column) ? readFormula(cell) : undefined;
      hasFormulas ||= formula !== undefined;
      const id = formula?.text ? getSharedId(formula) : undefined;
      if (id !== undefined) masters.add(id);
    }
  }
  if (hasFormulas) book.dropCalculationChain();
  const shared = masters.size > 0 ? new SharedFormulas(data) : undefined;
  for (const id of masters) shared!.unshare(id);
}

/** Empties the cells of an area, which keep their styles. */
export function clearCells(book: Book, sheet: Sheet, area: Area, keep?: Area): void {
  releaseFormulas(book, sheet, area);
  sheet.data.updateCells(inRows(area), (cell, row) => {
    if (!containsCell(area, row, cell.column) || (keep && containsCell(keep, row, cell.column))) return false;
    Object.assign(cell, blankCell(cell.column, getStyle(cell)));
    return true;
  });
}

/** Returns whether a value there would be hidden under a merge. */
function checkMerges(sheet: Sheet, area: Area): (row: number, column: number) => boolean {
  const merges = sheet
    .merges()
    .map(({ area }) => area)
    .filter((merge) => overlaps(merge, area));
  const hiding = merges.find((merge) => contains(merge, area) && !containsCell(area, merge.top, merge.left));
  if (hiding)
    throw refusal(
      `cannot ${ACTION}: the merged cells ${describePlace(sheet, hiding)} show only their first. Set that one, or unmerge them.`,
    );
  return (row, column) =>
    merges.some((merge) => containsCell(merge, row, column) && (row > merge.top || column > merge.left));
}

type MakeCell = (row: number, column: number, style: number) => Cell;

/** Checks the value, and returns what makes its cells; undefined for a blank. */
function prepareCells(book: Book, sheet: Sheet, area: Area, value: CellValue): MakeCell | undefined {
  const cells = new CellFactory(book, sheet);
  if (isFormula(value)) {
    const table = findDeclaredTables(book, sheet).find((table) => contains(table.area, area));
    const formula = readTypedFormula(book, value.formula, table?.name);
    return (row, column, style) =>
      cells.formula(column, style, formatFormula(copyFormula(formula, topLeft(area), { row, column })));
  }
  const typed = new ValueRow([value]);
  if (typed.kinds[0] === CellKind.Blank) return undefined;
  return (_, column, style) => cells.value(column, style, typed, 0);
}

function fillCells(book: Book, sheet: Sheet, area: Area, makeCell: MakeCell): void {
  checkLimit(book.parts.archive.limits, 'maxCells', areaSize(area), 'the range');
  const isHidden = checkMerges(sheet, area);
  releaseFormulas(book, sheet, area);
  for (let index = area.top; index <= area.bottom; index++) {
    const row = sheet.data.rowToEdit(index);
    const old = new Map(row.cells.map((cell) => [cell.column, cell]));
    const cells: Cell[] = [];
    for (let column = area.left; column <= area.right; column++)
      if (!isHidden(index, column))
        cells.push(makeCell(index, column, findShownStyle(sheet, row, old.get(column), column)));
    putCells(row, cells);
  }
  sheet.extendDimension(area);
}

/** Gives each cell of an area a value. A formula is written for the first cell, and copied to the others. */
export function setCells(book: Book, sheet: Sheet, area: Area, value: CellValue): void {
  const arrays = findArrayBlocks(sheet).filter((array) => overlaps(array.area, area));
  refuseToSplit(arrays, ACTION, (array) => !contains(area, array));
  refuseToSplit(findPivotBlocks(book, sheet), ACTION, (pivot) => overlaps(pivot, area));
  const makeCell = prepareCells(book, sheet, area, value);
  const tables = findDeclaredTables(book, sheet).filter((table) => overlaps(table.area, area));
  const headed = tables.find((table) => table.headerRows > 0 && area.top <= table.area.top);
  if (headed) {
    const name = renameColumn(book, sheet, headed, area, value);
    return fillCells(book, sheet, area, (_, column, style) => new CellFactory(book, sheet).text(column, style, name));
  }

  if (makeCell) fillCells(book, sheet, area, makeCell);
  else clearCells(book, sheet, area);
  if (arrays.length > 0) sheet.forgetArrays();
  for (const table of tables) {
    const totals = table.totalRows > 0 && intersect(area, { ...table.area, top: table.area.bottom });
    if (totals) updateTotalRow(sheet, table, totals, value);
  }
}
