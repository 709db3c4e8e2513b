// What one row says about itself, and how it compares with the columns of other rows.
import { isRemark, type Role } from './roles';
import type { Cell, Region, Row } from './region';

export function count<T>(items: T[], test: (item: T) => boolean): number {
  let sum = 0;
  for (const item of items) if (test(item)) sum++;
  return sum;
}

export const isFigure = ({ role }: Cell): boolean => role === 'figure';
export const isWord = ({ role }: Cell): boolean => role === 'word';
export const hasFigures = ({ cells }: Row): boolean => cells.some(isFigure);
export const isLone = ({ cells }: Row): boolean => cells.length === 1;
export const isBold = ({ cells }: Row): boolean => 2 * count(cells, ({ style }) => style.bold) > cells.length;

/** Whether a row is set off from another by bold type or by its fill. */
export function standsOut(row: Row, other: Row): boolean {
  if (isBold(row) !== isBold(other)) return isBold(row);
  return (
    row.cells.every(({ style }) => style.fill !== '') && row.cells.at(-1)!.style.fill !== other.cells.at(-1)!.style.fill
  );
}

/** A line of text and not a row of cells: one cell, or a remark with its marker or its lead (`Source:`) beside it. */
export function isLine(region: Region, row: Row): boolean {
  const [first, second] = row.cells;
  if (!second) return true;
  return (
    row.cells.length === 2 &&
    isWord(second) &&
    row.cells.some((cell) => isRemark(region.text(cell))) &&
    region.text(first!).length < 25
  );
}

/** The commonest role of each column. A mark counts as the figure that it stands for, where there is nothing else. */
export function profileOf(rows: Row[]): Map<number, Role> {
  const tallies = new Map<number, Record<Role, number>>();
  for (const { cells } of rows) {
    for (const { left, role } of cells) {
      let tally = tallies.get(left);
      if (!tally) tallies.set(left, (tally = { word: 0, figure: 0, period: 0, mark: 0 }));
      tally[role]++;
    }
  }
  const profile = new Map<number, Role>();
  for (const [column, { word, figure, period }] of tallies)
    profile.set(column, word > figure + period ? 'word' : period > 2 * figure ? 'period' : 'figure');
  return profile;
}

/** 1, 2, 3 or (1), (2), (3): figures that number the columns. */
export function numbersColumns(region: Region, row: Row): boolean {
  const figures = row.cells.filter(isFigure);
  if (figures.length < 3) return false;
  const numberAt = (index: number): number => Math.abs(Number(region.text(figures[index]!).replace(/[()]/g, '')));
  return figures.every((_, index) => index === 0 || numberAt(index) === numberAt(index - 1) + 1);
}

export interface Contrast {
  /** Cells that could head their column but not fill it: a word over figures or dates, a year over figures. */
  unlike: number;
  /** Figures and dates in columns of their own kind. */
  alike: number;
}

export function contrastOf(row: Row, profile: Map<number, Role>): Contrast {
  const contrast = { unlike: 0, alike: 0 };
  for (const { left, right, role } of row.cells) {
    let column = profile.get(left);
    for (let next = left + 1; next <= right && column === undefined; next++) column = profile.get(next);
    if (column === undefined || column === 'word' || role === 'mark') continue;
    if (role === column || role === 'figure') contrast.alike++;
    else contrast.unlike++;
  }
  return contrast;
}
