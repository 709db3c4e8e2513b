// Rows under a gap that bring no header stay in the table while they keep to its columns, as its totals do.
import { dataRowsOf, leftOf, profileOf, rightOf, widthOf } from './columns';
import { hasFigures, isFigure, most } from './row';
import type { Seam } from './seam';

const TALLEST_GAP = 4;
/** A form leaves blank rows for more items before its totals. */
const TALLEST_GAP_BEFORE_TOTALS = 20;
const MOST_TOTALS = 5;

export function changesColumns({ head, above, block, below, gap, lines }: Seam): boolean {
  if (gap === 0) return false;
  const table = [...head, ...above];
  const [left, right, width] = [leftOf(table), rightOf(table), widthOf(table)];
  const [row, isShort] = [block[0]!, rightOf(block) < right];
  const isHeaderOnly = !table.some(hasFigures) && above.length < 3;

  const outside = row.cells.filter((cell) => cell.left > right || (cell.left < left - 1 && isFigure(cell)));
  if (
    !(isHeaderOnly && hasFigures(row) && gap <= 2 && outside.length < row.cells.length - 1) &&
    2 * outside.length >= row.cells.length
  )
    return true;
  const profile = profileOf(dataRowsOf(table));
  const figures = row.cells.slice(1).filter(isFigure);
  if (gap > TALLEST_GAP) {
    const isTotals =
      block.length <= MOST_TOTALS &&
      lines === 0 &&
      rightOf(block) === right &&
      head.length > 1 &&
      !hasFigures(head[0]!);
    return !(
      isTotals &&
      gap <= TALLEST_GAP_BEFORE_TOTALS &&
      most(figures, (cell) => profile.get(cell.left) === 'figure')
    );
  }
  if (isHeaderOnly) return false;

  // What follows the block tells a thin section from the end of the table.
  const next = below[block.length];
  if (next && hasFigures(next) && 2 * next.cells.length > width && width > 2) return false;
  const isNarrow = 2 * widthOf(block) <= width && isShort;
  if (
    isShort &&
    most(figures, (cell) => (profile.get(cell.left) ?? 'figure') !== 'figure') &&
    (block.length > 1 || gap > 1)
  )
    return true;
  if (!block.some(hasFigures))
    return (
      block.length > 1 &&
      (isNarrow ||
        (!table.some(hasFigures) && rightOf(block) !== right && block.every((other) => other.right === row.right)))
    );
  return (
    (isNarrow || (isShort && widthOf(block) === 2 && block.length > 1)) &&
    (gap > 1 || lines > 0 || (block.length > 1 && most(block, ({ cells }) => cells.length === 2) && width > 3))
  );
}
