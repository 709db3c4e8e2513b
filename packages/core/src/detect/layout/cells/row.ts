// A row as a reader sees it: each cell with its role, and as large as its merge.
import { type Area, CellKind, type CellStyle, findCell, holdsText, styleOf, textOf } from '@eparse/workbook';
import type { Ink } from './ink';
import { couldBeYears, isYear, type Role, roleOf } from './roles';
import { isProse } from './wording';

export interface Cell extends Area {
  kind: number;
  role: Role;
  /** Without its padding. Empty for a number or a date. */
  text: string;
  /** NaN for a text. */
  number: number;
  style: CellStyle;
}

/** The filled cells that start in one row, and the area that they cover. */
export interface Row extends Area {
  cells: Cell[];
}

export function count<T>(items: T[], test: (item: T) => boolean): number {
  let sum = 0;
  for (const item of items) if (test(item)) sum++;
  return sum;
}

/** Whether more than half of the items pass. */
export const most = <T>(items: T[], test: (item: T) => boolean): boolean => 2 * count(items, test) > items.length;

export const isFigure = ({ role }: Cell): boolean => role === 'figure';
export const isWord = ({ role }: Cell): boolean => role === 'word';
export const contentOf = ({ text, number }: Cell): string => text || String(number);

export const hasFigures = ({ cells }: Row): boolean => cells.some(isFigure);
export const hasValues = ({ cells }: Row): boolean => !cells.every(isWord);
export const isLone = ({ cells }: Row): boolean => cells.length === 1;
export const isBold = ({ cells }: Row): boolean => most(cells, ({ style }) => style.bold);
export const isFilled = ({ cells }: Row): boolean => most(cells, ({ style }) => style.fill !== '');

/** The cell that covers a column. */
export function cellAt({ cells }: Row, column: number): Cell | undefined {
  let [low, high] = [0, cells.length - 1];
  while (low < high) {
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
  return isFilled(row) && row.cells.at(-1)!.style.fill !== other.cells.at(-1)!.style.fill;
}

export function readCell({ grid, merges }: Ink, id: number, top: number): Cell {
  const kind = grid.kinds[id]!;
  const left = grid.columns[id]!;
  const merge = merges.get(id);
  const text = holdsText(kind) ? textOf(grid, id).trim() : '';
  const number = holdsText(kind) ? NaN : grid.values[id]!;
  const bottom = merge?.bottom ?? top;
  const right = merge?.right ?? left;
  return { top, left, bottom, right, kind, role: roleOf(kind, number, text), text, number, style: styleOf(grid, id) };
}

/** Some exports write a merged line of text into each of its cells. */
function joinCopies(cells: Cell[]): Cell[] {
  const joined: Cell[] = [];
  for (const cell of cells) {
    const last = joined.at(-1);
    if (!last || !isWord(cell) || last.text !== cell.text || last.right + 1 !== cell.left) joined.push(cell);
    else joined[joined.length - 1] = { ...last, right: cell.right };
    if (joined.length > 2) return cells;
  }
  const isLine = ({ left, right, text }: Cell): boolean => isProse(text) || (right - left > 1 && text.includes(' '));
  return joined.length < cells.length && joined.some(isLine) ? joined : cells;
}

function isUnderAmount({ grid }: Ink, { top, left }: Cell): boolean {
  const above = findCell(grid, top - 1, left);
  return grid.kinds[above] === CellKind.Number && !isYear(grid.values[above]!);
}

/** A number such as 1980 is a year or an amount. Its row tells which, or else the cell above it. */
function settleYears(ink: Ink, cells: Cell[]): void {
  const years = cells.filter(({ kind, role }, index) => index > 0 && kind === CellKind.Number && role === 'period');
  if (years.length === 0 || cells.some(isFigure)) return;
  if (couldBeYears(years.map(({ number }) => number)) && !(years.length === 1 && isUnderAmount(ink, years[0]!))) return;
  for (const cell of years) cell.role = 'figure';
}

export function readRow(ink: Ink, cells: Cell[]): Row {
  settleYears(ink, cells);
  return rowOf(joinCopies(cells));
}

export function rowOf(cells: Cell[]): Row {
  const { top, left } = cells[0]!;
  const bottom = cells.reduce((lowest, cell) => Math.max(lowest, cell.bottom), top);
  return { cells, top, left, bottom, right: cells.at(-1)!.right };
}
