// Blank columns cut a region into strips. These are the facts about strips that the rules for spacers compare.
import { cellFrom, lineFrom } from '@eparse/workbook/internal';
import { ColumnTypes, pickDataRows } from '../cells/column-types';
import { count, most } from '../../../counting';
import type { Region } from '../cells/region';
import { cellAt, hasFigures, hasSeveralCells, hasSingleCell, hasValues, type Row } from '../cells/row';
import { isRemark } from '../../../cell-text/wording';
import { NEARLY_ALL } from '../thresholds';

/** A run of columns in use. */
export interface Strip {
  region: Region;
  left: number;
  right: number;
  /** Its first rows. */
  rows: Row[];
}

/** Whether a row of the sheet has a cell in the strips from `first` through `last`. */
export function hasCellIn(row: number, first: Strip, last = first): boolean {
  const { grid } = first.region.sheet;
  const line = lineFrom(grid, row);
  if (grid.rows[line] !== row) return false;
  const cell = cellFrom(grid, line, first.left);
  return cell < grid.starts[line + 1]! && grid.columns[cell]! <= last.right;
}

/** Whether nearly all of `rows` have a cell in the strips from `first` through `last`. */
export const continueIn = (rows: Row[], first: Strip, last = first): boolean =>
  count(rows, ({ top }) => hasCellIn(top, first, last)) >= NEARLY_ALL * rows.length;

/** The rows with figures, or all where there are none. */
export const pickBody = ({ rows }: Strip): Row[] => (rows.some(hasFigures) ? rows.filter(hasFigures) : rows);

export const countColumns = ({ left, right }: Strip): number => right - left + 1;

export const isSingleColumn = ({ rows }: Strip): boolean => rows.every(hasSingleCell);

export const areRemarks = (rows: Row[]): boolean => most(rows, ({ cells }) => isRemark(cells[0]!.text));

/** Whether the rows start with labels, perhaps after an id, and go on, as a whole table's do. */
export function hasOwnLabels({ rows }: Strip): boolean {
  const body = pickDataRows(rows);
  const { columns, types } = new ColumnTypes(body);
  const place = types[0] === 'figure' && types[1] === 'word' ? 1 : 0;
  if (types[place] === 'figure' || place === columns.length - 1) return false;
  const labels = body.filter(hasSeveralCells).flatMap((row) => cellAt(row, columns[place]!) ?? []);
  // A column of units or currency signs has only one or two texts.
  const others = labels.filter((label) => !label.equals(labels[0]));
  const distinct = others.length === 0 ? 1 : others.every((label) => label.equals(others[0])) ? 2 : 3;
  return 2 * labels.length > body.length && (distinct > 2 || 2 * distinct > body.length);
}

/** Whether a strip is a list by itself: names over several columns, and a cell in each row under them. */
export function isSolidList({ region, rows }: Strip): boolean {
  const header = rows.findIndex(hasSeveralCells);
  if (header < 0 || hasValues(rows[header]!) || region.length < header + 3) return false;
  return !region.slice(header).hasGaps;
}
