// Rows that bring no header stay in the table while they keep to its columns, as its sections and totals do.
import { dataRowsOf, leftOf, profileOf, rightOf, widthOf } from '../cells/columns';
import { count, hasFigures, isFigure, most, type Row } from '../cells/row';
import type { Seam } from './seams';

const TALLEST_GAP = 4;
/** A form leaves blank rows for more items before its totals. */
const TALLEST_GAP_BEFORE_TOTALS = 20;
const MOST_TOTALS = 5;

const tableOf = ({ head, above }: Seam): Row[] => [...head, ...above];

/** Whether the next rows share no column with the table: it meets them at a corner at most. */
export function leavesColumns(seam: Seam): boolean {
  const [table, next] = [tableOf(seam), seam.block.slice(0, 3)];
  return seam.above.length > 1 && next.length > 1 && (leftOf(next) > rightOf(table) || rightOf(next) < leftOf(table));
}

function liesOutside(row: Row, table: Row[]): boolean {
  const [left, right] = [leftOf(table), rightOf(table)];
  const outside = count(row.cells, (cell) => cell.left > right || (cell.left < left - 1 && isFigure(cell)));
  return 2 * outside >= row.cells.length || (outside > 0 && row.cells.length > 2 * widthOf(table));
}

/** Whether the row's figures stand under words. */
function misplacesFigures({ cells }: Row, table: Row[]): boolean {
  const profile = profileOf(dataRowsOf(table));
  return most(cells.slice(1).filter(isFigure), ({ left }) => (profile.get(left) ?? 'figure') !== 'figure');
}

function areTotals({ head, block, gap, lines }: Seam, table: Row[]): boolean {
  if (gap > TALLEST_GAP_BEFORE_TOTALS || lines > 0 || block.length > MOST_TOTALS) return false;
  const hasHeader = head.length > 1 && !hasFigures(head[0]!);
  return hasHeader && hasFigures(block[0]!) && rightOf(block) === rightOf(table) && !misplacesFigures(block[0]!, table);
}

/** Whether so many blank rows end the table, whatever stands beside it. */
export const isFarBelow = (seam: Seam): boolean => seam.gap > TALLEST_GAP && !areTotals(seam, tableOf(seam));

/** A summary, a legend or a signature: it stops well short of the table's right edge, and the table does not resume. */
function isAppendix({ block, below, gap, lines }: Seam, table: Row[]): boolean {
  const [width, next] = [widthOf(table), below[block.length]];
  if (rightOf(block) >= rightOf(table) || (next && hasFigures(next) && 2 * next.cells.length > width)) return false;
  const isNarrow = 2 * widthOf(block) <= width;
  if (block.length === 1) return hasFigures(block[0]!) && gap > 1 && (isNarrow || misplacesFigures(block[0]!, table));
  if (!block.some(hasFigures)) return isNarrow;
  const arePairs = widthOf(block) === 2;
  return misplacesFigures(block[0]!, table) || (isNarrow && arePairs) || ((isNarrow || arePairs) && gap + lines > 1);
}

/** Of two blocks of words, each with straight edges, one is wider. */
function changesWidth({ block }: Seam, table: Row[]): boolean {
  const { right } = block[0]!;
  const areWords = !table.some(hasFigures) && !block.some(hasFigures);
  return areWords && block.length > 1 && right !== rightOf(table) && block.every((row) => row.right === right);
}

/** Whether the rows under a gap are no longer the table's. */
export function changesColumns(seam: Seam): boolean {
  const { above, block, gap } = seam;
  const table = tableOf(seam);
  if (gap > TALLEST_GAP) return isFarBelow(seam);
  const isOnlyHeader = above.length < 3 && !above.some(hasFigures);
  if (isOnlyHeader && gap <= 2 && hasFigures(block[0]!)) return block[0]!.left > rightOf(table);
  return (
    block.slice(0, 2).some((row) => liesOutside(row, table)) || isAppendix(seam, table) || changesWidth(seam, table)
  );
}
