// How far some rows reach, and how full they are.
import { LAST_INDEX } from '@eparse/workbook/internal';
import { count } from '../../../counting';
import { hasSeveralCells, type Row } from './row';

export const findLeftmost = (rows: Row[]): number =>
  rows.reduce((least, { left }) => Math.min(least, left), LAST_INDEX);
export const findRightmost = (rows: Row[]): number => rows.reduce((last, { right }) => Math.max(last, right), -1);
/** The most cells in any of the rows. */
export const measureWidth = (rows: Row[]): number =>
  rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);

/** The same, but for one row that a stray cell may have widened. */
export function measureUsualWidth(rows: Row[]): number {
  const width = measureWidth(rows);
  const isOneOff = count(rows, ({ cells }) => cells.length === width) === 1 && count(rows, hasSeveralCells) > 3;
  return isOneOff && rows.some(({ cells }) => cells.length === width - 1) ? width - 1 : width;
}

/** Too few cells for a full row of a table so wide. Such a row may be a title, a note or a group header. */
export const isSparse = ({ cells: { length } }: Row, width: number): boolean =>
  length === 1 || (length === 2 && width > 2) || (length === 3 && width > 5);

/** Whether all rows start in the same column and have as many cells, as records do. */
export const areEven = (rows: Row[]): boolean =>
  rows.every(({ cells, left }) => cells.length === rows[0]!.cells.length && left === rows[0]!.left);
