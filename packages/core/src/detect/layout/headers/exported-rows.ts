// Rows that programs write under the names of the columns.
import { cellFrom, holdsText, lineFrom, textOf } from '@eparse/workbook/internal';
import { areTypedLines } from '../../../cell-text/wording';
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
export const areHashtags = ({ cells }: Row): boolean =>
  cells.length > 1 && cells.every((cell) => isWord(cell) && /^#[a-z]/.test(cell.text));

/**
 * pandas gives the names of its index a row of their own, in the corner.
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
  // Each level of the columns may have its name in the corner. The upper levels then repeat, or are merged.
  const namesLevels =
    header.every(({ cells: [name, next] }) => name!.right <= row.right && next?.left === row.right + 1) &&
    header[0]!.cells.some((cell, place, cells) => cell.right > cell.left || cell.equals(cells[place - 1]));
  const isInCorner = index > 1 && (row.right < findLeftmost(header) || namesLevels);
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
 * Whether a row of the sheet holds a typed line under each of the region's names, as a database's client prints them.
 *
 *     id | part
 *     -- | ----
 */
export function isTypedRule({ sheet: { sheet }, frame }: Region, row: number): boolean {
  const { grid } = sheet;
  const line = lineFrom(grid, row);
  if (grid.rows[line] !== row) return false;
  const texts: string[] = [];
  for (let cell = cellFrom(grid, line, frame.left); cell < cellFrom(grid, line, frame.right + 1); cell++) {
    if (!holdsText(grid.kinds[cell]!)) return false;
    texts.push(textOf(grid, cell).trim());
  }
  return texts.length > 1 && areTypedLines(texts);
}
