import { type Area, areaSize, CellKind, checkLimit, contains, overlaps } from '@eparse/workbook/internal';
import { cellArea, containsCell, intersect, topLeft } from '../areas';
import { CellFactory } from '../cells/cell-factory';
import { type CellValue, isFormula, ValueRow } from '../cells/cell-value';
import { refusal } from '../errors';
import { noteEditedColumns } from '../follow/calculated-columns';
import { copyFormula, formatFormula } from '../formula/formula';
import type { Book } from '../package/book';
import { getSharedId, readFormula } from '../sheet/cell-formula';
import { blankCell, type Cell, getStyle, isFilled, putCells, type Row } from '../sheet/row-xml';
import type { ArrayRange, Sheet } from '../sheet/sheet';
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

/** Call it before cells are overwritten. Those that share the formula of one of them get their own text. */
export function releaseCells(book: Book, { data, key }: Sheet, area: Area): void {
  const rows = area.top === area.bottom ? [data.findRow(area.top) ?? []].flat() : data.rows(inRows(area));
  let [hasContent, hasFormulas, sharesFormulas] = [false, false, false];
  for (const { index, cells } of rows) {
    for (const cell of cells) {
      if (!containsCell(area, index, cell.column) || !isFilled(cell)) continue;
      const formula = readFormula(cell);
      hasContent = true;
      hasFormulas ||= formula !== undefined;
      sharesFormulas ||= formula !== undefined && getSharedId(formula) !== undefined;
    }
  }
  if (hasContent) book.log.erase(key, area);
  if (hasFormulas) book.dropCalculationChain();
  if (sharesFormulas) data.spellOutFormulas();
}

/** Empties the cells of an area, which keep their styles. */
export function clearCells(book: Book, sheet: Sheet, area: Area, keep?: Area): void {
  releaseCells(book, sheet, area);
  sheet.data.updateCells(inRows(area), (cell, row) => {
    if (!containsCell(area, row, cell.column) || (keep && containsCell(keep, row, cell.column))) return false;
    Object.assign(cell, blankCell(cell.column, getStyle(cell)));
    return true;
  });
}

/** Returns whether a value there would be hidden under a merge. */
function checkMerges(sheet: Sheet, area: Area): (row: number, column: number) => boolean {
  const merges = sheet.merges.find((merge) => overlaps(merge, area));
  const hiding = merges.find((merge) => contains(merge, area) && !containsCell(area, merge.top, merge.left));
  if (hiding)
    throw refusal(
      `cannot ${ACTION}: the merged cells ${describePlace(sheet, hiding)} show only their first. Set that one, or unmerge them.`,
    );
  return (row, column) =>
    merges.some((merge) => containsCell(merge, row, column) && (row > merge.top || column > merge.left));
}

interface Filling {
  makeCell(row: number, column: number, style: number): Cell;
  isDynamic?: boolean;
}

/** Checks the value, and returns what makes its cells; undefined for a blank. */
function prepareCells(book: Book, sheet: Sheet, area: Area, value: CellValue): Filling | undefined {
  const cells = new CellFactory(book, sheet);
  if (isFormula(value)) {
    const table = findDeclaredTables(book, sheet).find((table) => contains(table.area, area));
    const { formula, kind } = readTypedFormula(book, value.formula, table);
    const textAt = (row: number, column: number): string =>
      formatFormula(copyFormula(formula, topLeft(area), { row, column }));
    return {
      makeCell: (row, column, style) => cells.formula(row, column, style, { text: textAt(row, column), kind }),
      isDynamic: kind === 'dynamic',
    };
  }
  const typed = new ValueRow([value]);
  return typed.kinds[0] === CellKind.Blank
    ? undefined
    : { makeCell: (_, column, style) => cells.value(column, style, typed, 0) };
}

function fillCells(book: Book, sheet: Sheet, area: Area, filling: Filling): void {
  checkLimit(book.parts.archive.limits, 'maxCells', areaSize(area), 'the range');
  const isHidden = checkMerges(sheet, area);
  releaseCells(book, sheet, area);
  const arrays: ArrayRange[] = [];
  for (let index = area.top; index <= area.bottom; index++) {
    const row = sheet.data.rowToEdit(index);
    const old = new Map(row.cells.map((cell) => [cell.column, cell]));
    const cells: Cell[] = [];
    for (let column = area.left; column <= area.right; column++)
      if (!isHidden(index, column))
        cells.push(filling.makeCell(index, column, findShownStyle(sheet, row, old.get(column), column)));
    putCells(row, cells);
    if (filling.isDynamic)
      for (const { column } of cells)
        arrays.push({ area: cellArea(index, column), kind: 'array formula', spills: true });
  }
  sheet.updateArrays((array) => (overlaps(array, area) ? undefined : array), arrays);
  sheet.extendDimension(area);
}

/** Gives each cell of an area a value. A formula is written for the first cell, and copied to the others. */
export function setCells(book: Book, sheet: Sheet, area: Area, value: CellValue): void {
  const arrays = findArrayBlocks(sheet).filter((array) => overlaps(array.area, area));
  // What a formula has spilled goes with that formula.
  const spills = arrays.filter((array) => array.spills && containsCell(area, array.area.top, array.area.left));
  refuseToSplit(
    arrays.filter((array) => !spills.includes(array)),
    ACTION,
    (array) => !contains(area, array),
  );
  refuseToSplit(findPivotBlocks(book, sheet), ACTION, (pivot) => overlaps(pivot, area));
  const filling = prepareCells(book, sheet, area, value);
  const tables = findDeclaredTables(book, sheet).filter((table) => overlaps(table.area, area));
  const headed = tables.find((table) => table.headerRows > 0 && area.top <= table.area.top);
  if (headed) {
    const name = renameColumn(book, sheet, headed, area, value);
    return fillCells(book, sheet, area, {
      makeCell: (_, column, style) => new CellFactory(book, sheet).text(column, style, name),
    });
  }

  if (filling) fillCells(book, sheet, area, filling);
  else clearCells(book, sheet, area);
  for (const spill of spills) if (!contains(area, spill.area)) clearCells(book, sheet, spill.area, area);
  if (!filling && arrays.length > 0) sheet.updateArrays((array) => (overlaps(array, area) ? undefined : array));
  for (const table of tables) {
    noteEditedColumns(table, area);
    const totals = table.totalRows > 0 && intersect(area, { ...table.area, top: table.area.bottom });
    if (totals) updateTotalRow(book, sheet, table, totals, value);
  }
}
