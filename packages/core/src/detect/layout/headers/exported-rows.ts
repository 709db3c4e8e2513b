// Rows that programs write under the names of the columns.
import { cellFrom, holdsText, lineFrom, textOf } from '@eparse/workbook';
import { type Cell, isWord } from '../cells/cell';
import { count } from '../../../counting';
import { findLeftmost } from '../cells/extent';
import type { Region } from '../cells/region';
import { cellAt, hasValues, type Row } from '../cells/row';

/**
 * HXL's tags.
 *
 *     Province | People
 *     #adm1    | #affected
 */
const areHashtags = ({ cells }: Row): boolean =>
  cells.length > 1 && cells.every((cell) => isWord(cell) && /^#[a-z]/.test(cell.text));

/**
 * pandas gives the names of its index a row of their own, under a blank corner.
 *
 *          | in  | in
 *          | low | high
 *     site
 *     Mill | 1.5 | 2
 */
function namesIndex(rows: Row[], index: number): boolean {
  const row = rows[index]!;
  const header = rows.slice(0, index);
  const body = rows.slice(index + 1);
  const isInCorner = row.right < findLeftmost(header) && row.top === rows[0]!.top + index && index > 1;
  const isOnlySuchRow = body.every(({ right }) => right > row.right);
  return isInCorner && isOnlySuchRow && row.top === index && !hasValues(row) && body[0]!.left === row.left;
}

/**
 * A survey lists the options of a question under it, and leaves the cell under any other name blank.
 *
 *     Id | How do you travel? |      |
 *        | Bus                | Bike | Car
 */
function listsOptions(header: Row, row: Row): boolean {
  const isUnnamed = ({ left }: Cell): boolean => left < header.right && !cellAt(header, left);
  return row.left > header.left && !hasValues(row) && count(row.cells, isUnnamed) > 1;
}

/** Whether the row at `index`, right under a header, is one of these. */
export function isExportedHeaderRow(rows: Row[], index: number): boolean {
  const row = rows[index];
  if (!row || index + 1 === rows.length) return false;
  return areHashtags(row) || namesIndex(rows, index) || (index === 1 && listsOptions(rows[0]!, row));
}

/**
 * Whether a row of the sheet holds dashes under the region's names, as a database's client prints them.
 *
 *     id | part
 *     -- | ----
 */
export function isTypedRule({ sheet: { sheet }, frame }: Region, row: number): boolean {
  const { grid } = sheet;
  const line = lineFrom(grid, row);
  if (grid.rows[line] !== row) return false;
  const first = cellFrom(grid, line, frame.left);
  const end = cellFrom(grid, line, frame.right + 1);
  for (let cell = first; cell < end; cell++)
    if (!holdsText(grid.kinds[cell]!) || !/^\s*[-=]+\s*$/.test(textOf(grid, cell))) return false;
  return end - first > 1 && textOf(grid, first).trim() + textOf(grid, first + 1).trim() !== '--';
}
