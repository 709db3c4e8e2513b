// A table starts at its first full row, or at the header over that row. The sparse rows above are its captions.
import { isSparse, usualWidthOf } from '../cells/columns';
import type { Region } from '../cells/region';
import { hasFigures, isLone, type Row } from '../cells/row';
import { isRemark } from '../cells/wording';
import { numbersColumns } from '../headers/numbering';
import { cellsOverValues, joinsHeader, type Shape, shapeOf } from './group-headers';

const NEARBY_ROWS = 30;
/** So many section labels may stand between a header and the first figures. */
const MOST_SECTIONS = 3;
const TALLEST_GAP = 2;

const holdsOnlyMarks = ({ cells }: Row): boolean => cells.every(({ role }) => role === 'mark');

/** Whether a sparse row near the first full row of figures is one of data too. */
function isSparseData(row: Row, touchesBody: boolean, shape: Shape): boolean {
  if (row.cells.some(({ text }) => isRemark(text))) return false;
  const reachesValues = cellsOverValues(row, shape).length > 0;
  return hasFigures(row) ? reachesValues || touchesBody : !reachesValues && touchesBody && !isLone(row);
}

/** Whether a sparse row names the values. One cell does so only from close by, and not from under another header. */
function isSparseHeader(region: Region, index: number, isNext: boolean, shape: Shape): boolean {
  const row = region.row(index);
  const names = cellsOverValues(row, shape);
  if (hasFigures(row) || names.length === 0 || (names.length === 1 && isRemark(names[0]!.text))) return false;
  if (!isLone(row)) return true;
  const isUnderHeader = region
    .rows(index - 1, index)
    .some((above) => !isLone(above) && cellsOverValues(above, shape).length > 0);
  return !isUnderHeader && (isNext || shape.firstValue === shape.lastValue);
}

/** Goes up from a row of figures, past sparse data and section labels, to the header or else the first row of data. */
function climbBody(region: Region, body: number, shape: Shape): number {
  let top = body;
  for (let index = body - 1; index >= 0 && top - index <= MOST_SECTIONS + 1; index--) {
    if (region.gapAbove(index + 1) > TALLEST_GAP) break;
    const isNext = index === top - 1;
    if (isSparseHeader(region, index, isNext, shape)) return index;
    if (isSparseData(region.row(index), isNext && region.gapAbove(top) === 0, shape)) top = index;
  }
  return top;
}

/** Goes up from a row of the header to its first. */
function climbHeader(region: Region, header: number, shape: Shape): number {
  let top = header;
  for (; top > 0; top--) {
    const row = region.row(top - 1);
    const isBesideMerge = region.rows(top - 4, top - 1).some((other) => !isLone(other) && other.bottom >= row.top);
    if (!isBesideMerge && !joinsHeader(row, region.row(top), region.gapAbove(top), shape)) break;
  }
  return top;
}

/** The index of the table's first row; the region's length if it holds only lines of text. */
export function findTopEdge(region: Region): number {
  let start = 0;
  while (start < region.length && region.isLone(start)) start++;
  if (start === region.length) return start;

  const nearby = region.rows(start, start + NEARBY_ROWS);
  const width = usualWidthOf(nearby);
  const sparseRows = nearby.findIndex((row) => !isSparse(row, width) && !holdsOnlyMarks(row));
  const full = start + Math.max(0, sparseRows);
  const rows = region.rows(full, full + NEARBY_ROWS).filter((row) => !isLone(row));
  const shape = shapeOf(rows);
  const [first, second] = rows.filter(hasFigures);
  const isData = first === rows[0] && !(second && numbersColumns(first!, second, true));
  return climbHeader(region, isData ? climbBody(region, full, shape) : full, shape);
}
