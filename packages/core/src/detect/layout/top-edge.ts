// A table starts at its first full row, or at the header over that row. The sparse rows above are its captions.
import { isSparse, usualWidthOf } from './columns';
import { cellsOverValues, joinsHeader, type Shape, shapeOf } from './group-headers';
import { numbersColumns } from './numbering';
import type { Region } from './region';
import { hasFigures, isLone, type Row } from './row';
import { isRemark } from './wording';

const NEARBY_ROWS = 30;
/** So many section labels may stand between a header and the first figures. */
const MOST_SECTIONS = 3;

const holdsOnlyMarks = ({ cells }: Row): boolean => cells.every(({ role }) => role === 'mark');

/** Going up from a row of figures: the sparse rows of data and the section labels, to the row that names the values. */
function climbBody(region: Region, body: number, shape: Shape): number {
  let top = body;
  for (
    let index = body - 1;
    index >= Math.max(0, top - 1 - MOST_SECTIONS) && region.gapAbove(index + 1) <= 2;
    index--
  ) {
    const row = region.row(index);
    const names = cellsOverValues(row, shape);
    const isRemarked = row.cells.some(({ text }) => isRemark(text));
    const touchesBody = index === top - 1 && region.gapAbove(top) === 0;
    if (hasFigures(row) ? names.length > 0 || touchesBody : names.length === 0 && !isLone(row) && touchesBody) {
      if (!isRemarked) top = index;
    } else if (names.length > 1 || (names.length === 1 && !isRemark(names[0]!.text))) {
      const isPanel =
        isLone(row) &&
        index > 0 &&
        !isLone(region.row(index - 1)) &&
        cellsOverValues(region.row(index - 1), shape).length > 0;
      if (!isPanel && (!isLone(row) || index === top - 1 || shape.firstValue === shape.lastValue)) return index;
    }
  }
  return top;
}

/** The index of the table's first row; the region's length if it holds only lines of text. */
export function findTopEdge(region: Region): number {
  let top = 0;
  while (top < region.length && region.isLone(top)) top++;
  if (top === region.length) return top;

  const rows = region.rows(top, top + NEARBY_ROWS);
  const width = usualWidthOf(rows);
  top += Math.max(
    0,
    rows.findIndex((row) => !isSparse(row, width) && !holdsOnlyMarks(row)),
  );
  const shape = shapeOf(region.rows(top, top + NEARBY_ROWS).filter((row) => !isLone(row)));
  const [first, second] = region.rows(top, top + NEARBY_ROWS).filter(hasFigures);
  if (hasFigures(region.row(top)) && !(second && numbersColumns(first!, second, true))) top = climbBody(region, top, shape);
  for (; top > 0; top--) {
    const row = region.row(top - 1);
    const isBesideMerge = region.rows(top - 4, top - 1).some((other) => !isLone(other) && other.bottom >= row.top);
    if (!isBesideMerge && !joinsHeader(row, region.row(top), region.gapAbove(top), shape)) break;
  }
  return top;
}
