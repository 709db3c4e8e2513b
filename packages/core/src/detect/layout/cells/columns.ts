// What the columns of some rows hold, and whether another row could head them or only fill them.
import type { Role } from './roles';
import { type Cell, cellAt, contentOf, count, hasFigures, hasValues, isLone, most, type Row } from './row';

/** The commonest role of each column, from left to right. */
export type Profile = Map<number, Exclude<Role, 'mark'>>;

/** A mark counts as the figure that it stands for, where there is nothing else. */
export function profileOf(rows: Row[]): Profile {
  const tallies = new Map<number, Record<Role, number>>();
  for (const { cells } of rows) {
    for (const { left, role } of cells) {
      let tally = tallies.get(left);
      if (!tally) tallies.set(left, (tally = { word: 0, figure: 0, period: 0, mark: 0 }));
      tally[role]++;
    }
  }
  const profile: Profile = new Map();
  for (const [column, { word, figure, period }] of [...tallies].sort(([a], [b]) => a - b))
    profile.set(column, word > figure + period ? 'word' : period > 2 * figure ? 'period' : 'figure');
  return profile;
}

/** The rows that show best what the columns hold: those with figures, else those with dates, else all. */
export function dataRowsOf(rows: Row[]): Row[] {
  const full = rows.filter((row) => !isLone(row));
  return [full.filter(hasFigures), full.filter(hasValues), full].find((some) => some.length > 0) ?? rows;
}

export const leftOf = (rows: Row[]): number => Math.min(...rows.map(({ left }) => left));
export const rightOf = (rows: Row[]): number => Math.max(...rows.map(({ right }) => right));
/** The most cells in any of the rows. */
export const widthOf = (rows: Row[]): number => Math.max(...rows.map(({ cells }) => cells.length));

/** The same, but for one row that a stray cell may have widened. */
export function usualWidthOf(rows: Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => b - a);
  return widths[3]! > 1 && widths[1] === widths[0]! - 1 ? widths[1] : widths[0]!;
}

/** Too few cells for a full row of a table so wide. Such a row may be a title, a note or a group header. */
export const isSparse = ({ cells: { length } }: Row, width: number): boolean =>
  length === 1 || (length === 2 && width > 2) || (length === 3 && width > 5);

export interface Contrast {
  /** Cells that could head their column but not fill it: a word over figures or dates, a year over figures. */
  unlike: Cell[];
  /** Figures and dates in columns of their own kind. */
  alike: Cell[];
}

export function contrastOf(row: Row, profile: Profile): Contrast {
  const contrast: Contrast = { unlike: [], alike: [] };
  const isData = hasFigures(row);
  for (const cell of row.cells) {
    let column = profile.get(cell.left);
    for (let next = cell.left + 1; next <= cell.right && column === undefined; next++) column = profile.get(next);
    if (column === undefined || column === 'word' || cell.role === 'mark') continue;
    const fits = cell.role === column || cell.role === 'figure' || (cell.role === 'period' && isData);
    contrast[fits ? 'alike' : 'unlike'].push(cell);
  }
  return contrast;
}

/** The share of the columns of values that the rows give a name to. */
export function shareNamed(rows: Row[], profile: Profile): number {
  const named = new Set<number>();
  for (const { left, right } of rows.flatMap((row) => contrastOf(row, profile).unlike))
    for (let column = left; column <= right; column++) named.add(column);
  const values = [...profile.keys()].filter((column) => profile.get(column) !== 'word');
  return count(values, (column) => named.has(column)) / Math.max(1, values.length);
}

/** Whether a cell's column holds the same thing in one of the rows. */
export const recursIn = (rows: Row[], cell: Cell): boolean =>
  rows.some((row) => {
    const other = cellAt(row, cell.left);
    return other !== undefined && contentOf(other) === contentOf(cell);
  });

/** Words in the place of figures (`no data`) come again in their row or in the rows around it. Names do not. */
export const areNames = (cells: Cell[], around: Row[]): boolean =>
  (cells.length === 1 || new Set(cells.map(contentOf)).size > 1) && !most(cells, (cell) => recursIn(around, cell));

/** Whether a merged cell stands over several cells of a row. */
export const spansNames = (group: Cell, { cells }: Row): boolean =>
  group.right > group.left && count(cells, ({ left }) => left >= group.left && left <= group.right) > 1;
