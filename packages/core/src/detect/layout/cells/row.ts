// A row as a reader sees it, with the counts that the rules ask for most.
import { type Area, CellKind, findCell } from '@eparse/workbook';
import { MAX_HEADER_ROWS } from '../thresholds';
import { Cell, contentOf, isFigure, isWord } from './cell';
import { textOf } from '@eparse/workbook/internal';
import { couldBeYears, isYear } from '../../../cell-text/cell-type';
import { CELL_TYPES } from '../../../cell-text/grid-types';
import { most } from '../../../counting';
import type { SheetCells } from './sheet-cells';
import { endsInColon } from '../../../cell-text/wording';

/** The filled cells that start in one row, and the area that they cover. */
export interface Row extends Area {
  cells: Cell[];
  figures: number;
  words: number;
}

export const hasFigures = ({ figures }: Row): boolean => figures > 0;
/** Figures, periods or marks. */
export const hasValues = ({ words, cells }: Row): boolean => words < cells.length;
export const hasSingleCell = ({ cells }: Row): boolean => cells.length === 1;
export const hasSeveralCells = ({ cells }: Row): boolean => cells.length > 1;
export const isBold = ({ cells }: Row): boolean => most(cells, ({ style }) => style.bold);

export const isShaded = ({ cells }: Row): boolean => most(cells, ({ style }) => style.fill !== '');

/** The cell that covers a column. */
export function cellAt({ cells }: Row, column: number): Cell | undefined {
  let low = 0;
  for (let high = cells.length - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (cells[middle]!.left <= column) low = middle;
    else high = middle - 1;
  }
  const cell = cells[low]!;
  return cell.left <= column && column <= cell.right ? cell : undefined;
}

/** Whether a row is set off from another by bold type or by its fill. */
export function standsOut(row: Row, other: Row): boolean {
  if (isBold(row) !== isBold(other)) return isBold(row);
  return isShaded(row) && row.cells.at(-1)!.style.fill !== other.cells.at(-1)!.style.fill;
}

export function toRow(cells: Cell[]): Row {
  const { top, left } = cells[0]!;
  const row = { top, left, bottom: top, right: cells[cells.length - 1]!.right, cells, figures: 0, words: 0 };
  for (const { bottom, type } of cells) {
    if (bottom > row.bottom) row.bottom = bottom;
    if (type === 'figure') row.figures++;
    else if (type === 'word') row.words++;
  }
  return row;
}

/**
 * An export to text may write a merged word into each of its cells. The copies become one cell again.
 *
 *     Sales by shop | Sales by shop | Sales by shop
 */
function joinCopies(row: Row): Row {
  const joined: Cell[] = [];
  let last: Cell | undefined;
  for (const cell of row.cells) {
    if (
      last &&
      (isWord(cell) || (cell.type === 'period' && row.figures === 0)) &&
      last.right + 1 === cell.left &&
      cell.equals(last)
    )
      last.right = cell.right;
    else joined.push((last = cell));
  }
  return joined.length < row.cells.length ? toRow(joined) : row;
}

function isUnderAmount({ grid }: SheetCells, { top, left }: Cell): boolean {
  const above = findCell(grid, top - 1, left);
  return grid.kinds[above] === CellKind.Number && !isYear(grid.values[above]!);
}

/** `1990 | 2020`: years in order, perhaps again in each group, and have no header of their own as amounts would. */
function areFarYears(sheet: SheetCells, years: Cell[]): boolean {
  const first = years[0]!.number;
  const direction = Math.sign((years[1]?.number ?? NaN) - first);
  const isOverItsLike = ({ top, left, number }: Cell): boolean => {
    const below = findCell(sheet.grid, top + 1, left);
    return sheet.grid.kinds[below] === CellKind.Number && Math.abs(sheet.grid.values[below]! - number) < number / 2;
  };
  return (
    years.length > 1 &&
    years.some(({ number }) => number % 50 !== 0 || number === 2050) &&
    years.every(({ number }, at) => number === first || Math.sign(number - years[at - 1]!.number) === direction) &&
    years.some(({ top, left }) => findCell(sheet.grid, top - 1, left) < 0) &&
    !years.some((cell) => isUnderAmount(sheet, cell)) &&
    !years.every(isOverItsLike)
  );
}

/** A number such as 1980 is a year or an amount. Its row tells which, or else the cell above it. Returns how many are amounts. */
function settleYears(sheet: SheetCells, cells: Cell[]): number {
  const years = cells.filter((cell, index) => index > 0 && cell.type === 'period' && cell.kind === CellKind.Number);
  if (years.length === 0) return 0;
  const numbers = years.map(({ number }) => number);
  if (couldBeYears(numbers) ? years.length > 1 || !isUnderAmount(sheet, years[0]!) : areFarYears(sheet, years))
    return 0;
  for (const cell of years) cell.type = 'figure';
  return years.length;
}

/** The `1,000` of `per 1,000 births` may have a line of the header to itself. It is then a word. Returns how many are. */
function settleBases({ grid }: SheetCells, cells: Cell[]): number {
  const isBase = (cell: Cell): boolean => {
    const above =
      isFigure(cell) && /^10*(?:[, .]000)*$/.test(contentOf(cell)) ? findCell(grid, cell.top - 1, cell.left) : -1;
    return (
      above >= 0 && grid.kinds[above] === CellKind.Text && / (?:per|pour|por|je|pro)$/.test(` ${textOf(grid, above)}`)
    );
  };
  const bases = cells.filter(isBase);
  for (const cell of bases) cell.type = 'word';
  return bases.length;
}

/** The cells from `first` up to `end`, which lie in the row `top`. No merge reaches past the column `right`. */
export function readRow(sheet: SheetCells, top: number, first: number, end: number, right: number): Row {
  const { grid, types, isMerged } = sheet;
  const { columns } = grid;
  const { codes } = types;
  const cells: Cell[] = [];
  let bottom = top;
  let figures = 0;
  let words = 0;
  let periods = 0;
  for (let id = first; id < end; id++) {
    const type = CELL_TYPES[codes[id]!]!;
    const cell = new Cell(sheet, id, top, columns[id]!, type);
    cells.push(cell);
    if (type === 'figure') figures++;
    else if (type === 'word') words++;
    else if (type === 'period') periods++;
    if (isMerged[id] === 0) continue;
    const merge = sheet.merges.get(id)!;
    cell.bottom = merge.bottom;
    cell.right = id === end - 1 ? Math.min(merge.right, right) : merge.right;
    bottom = Math.max(bottom, merge.bottom);
  }
  if (figures > 0 && figures <= words && top < MAX_HEADER_ROWS) {
    const bases = settleBases(sheet, cells);
    figures -= bases;
    words += bases;
  }
  if (figures === 0 && periods > 0) figures = settleYears(sheet, cells);
  const row = { top, left: columns[first]!, bottom, right: cells[cells.length - 1]!.right, cells, figures, words };
  return sheet.mayHaveCopies && figures <= 1 ? joinCopies(row) : row;
}

export const fillSameColumns = ({ cells }: Row, other: Row): boolean =>
  cells.length === other.cells.length && cells.every(({ left }, place) => left === other.cells[place]!.left);

/** Whether two rows fill the same columns with the same types. */
export const haveSameColumns = (row: Row, other: Row): boolean =>
  fillSameColumns(row, other) && row.cells.every(({ type }, place) => type === other.cells[place]!.type);

/** Whether a cell before the last ends in a colon, as a label before its value does. */
export function hasColon({ cells }: Row): boolean {
  for (let place = 0; place < cells.length - 1; place++)
    if (isWord(cells[place]!) && endsInColon(cells[place]!.text)) return true;
  return false;
}

/** Whether a row holds labels with their values: `Date: | 1.3.25`, or `Paid | 20 | Due | 120`. */
export const holdsFacts = (row: Row): boolean =>
  hasColon(row)
    ? 2 * row.words >= row.cells.length
    : hasValues(row) && row.cells.every((cell, place) => isWord(cell) || row.cells[place - 1]?.type === 'word');
