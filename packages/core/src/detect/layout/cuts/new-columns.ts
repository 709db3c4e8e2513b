// Rows that bring no header stay in the table while they keep to its columns, as its sections and totals do.
import { isFigure } from '../cells/cell';
import { ColumnTypes, pickDataRows } from '../cells/column-types';
import { contrast } from '../cells/contrast';
import { most } from '../../../counting';
import { findRightmost, measureWidth } from '../cells/extent';
import { fillSameColumns, hasColon, hasFigures, hasValues, haveSameColumns } from '../cells/row';
import { MAX_GAP, MAX_GAP_BEFORE_TOTALS, MAX_TOTAL_ROWS } from '../thresholds';
import type { Seam } from './seam';

/** Whether the row's figures stand under words. */
function misplacesFigures({ row, table }: Seam): boolean {
  const types = new ColumnTypes(pickDataRows(table));
  return most(row.cells.slice(1).filter(isFigure), ({ left }) => (types.at(left) ?? 'figure') !== 'figure');
}

/**
 * A few rows of figures under a form's last column, however much room the form leaves for more items.
 *
 *     Item  | Qty   | Amount
 *     Flour | 10    | 125
 *     ⋮
 *           | Total | 125
 */
function areTotals(seam: Seam): boolean {
  const { head, block, row, gap, hasLines, table } = seam;
  if (gap > MAX_GAP_BEFORE_TOTALS || hasLines || block.length > MAX_TOTAL_ROWS) return false;
  const hasHeader = head.length > 1 && !hasFigures(head[0]!);
  return hasHeader && hasFigures(row) && findRightmost(block) === findRightmost(table) && !misplacesFigures(seam);
}

/** Whether the table so far is only a row of names, and the next row has a cell under each of them. */
const awaitsRecords = ({ above: [header, other], row, hasLines }: Seam): boolean =>
  !other && !hasLines && !hasValues(header!) && hasFigures(row) && fillSameColumns(header!, row);

/** Whether so many blank rows end the table, whatever stands beside it. */
export const isFarBelow = (seam: Seam): boolean => seam.gap > MAX_GAP && !areTotals(seam) && !awaitsRecords(seam);

/**
 * A few short rows are the table's own if full rows of figures follow them.
 *
 *     West  | 1 | 2
 *
 *     North | 4
 *
 *     East  | 3 | 5
 */
function resumes({ block, below, table }: Seam): boolean {
  const next = below[block.length];
  return next !== undefined && hasFigures(next) && 2 * next.cells.length > measureWidth(table);
}

/** `Signed: |  | Approved:` under a table of figures. */
const isSignature = ({ block, above }: Seam): boolean =>
  most(above, hasFigures) && !block.some(hasFigures) && block.every(hasColon) && !above.some(hasColon);

/** Whether the rows are labelled as the table's are, and have figures in its first few columns, as a shorter series has. */
const keepsToValues = ({ block, above }: Seam): boolean =>
  block.every(
    ({ cells, figures }) =>
      figures === cells.length - 1 && cells.every(({ left }, place) => left === above.at(-1)!.cells[place]?.left),
  );

/**
 * A summary, a legend or a signature stops well short of the table's right edge.
 *
 *     West    | A  | 1 | 2 | 3
 *
 *     Average | 2
 *     Largest | 3
 */
function isAppendix(seam: Seam): boolean {
  const { block, row, gap, table, next, last } = seam;
  if (resumes(seam)) return false;
  if (isSignature(seam)) return true;
  if (findRightmost(block) >= findRightmost(table)) return false;
  const isNarrow = 2 * measureWidth(block) <= measureWidth(table);
  if (block.length === 1)
    return hasFigures(row) && (gap > 1 || seam.hasLines) && ((isNarrow && row.figures < 2) || misplacesFigures(seam));
  if (!block.some(hasFigures)) return isNarrow;
  const arePairs = measureWidth(block) === 2;
  const isWellApart = gap + next - last > 2;
  const types = new ColumnTypes(pickDataRows(table));
  const areFacts = arePairs && most(block, (fact) => contrast(fact, types).unlike.length > 0);
  return (
    misplacesFigures(seam) ||
    areFacts ||
    (isNarrow && arePairs) ||
    (isWellApart && (arePairs || (isNarrow && !keepsToValues(seam))))
  );
}

/** Whether the next rows fill the same columns as the last one did, with the same types. */
function keepsColumns({ above, row }: Seam): boolean {
  return above.length > 2 && above.slice(-2).every((last) => haveSameColumns(last, row));
}

/** A header may name the months that are still to come. The figures then end in the same column above and below. */
const endsAlike = ({ above, row }: Seam): boolean =>
  above.length > 2 &&
  hasFigures(row) &&
  above.slice(-2).every((last) => last.right === row.right && last.figures === row.figures);

/** Whether the rows under a gap are no longer the table's. */
export function changesColumns(seam: Seam): boolean {
  const { above, row, gap, table } = seam;
  if (gap > MAX_GAP) return isFarBelow(seam);
  const isOnlyHeader = (above.length < 3 || (above.length <= 6 && measureWidth(above) > 3)) && !above.some(hasFigures);
  if (isOnlyHeader && gap <= 2 && hasFigures(row)) return row.left > findRightmost(table);
  if (keepsColumns(seam) || endsAlike(seam)) return false;
  return isAppendix(seam);
}
