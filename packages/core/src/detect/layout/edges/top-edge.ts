// A table starts at its first full row, or at the header over that row. The sparse rows above are its captions.
import { count, most } from '../../../counting';
import { isFigure, isMark, isWord, numberOf } from '../cells/cell';
import { ColumnTypes } from '../cells/column-types';
import { areCapitalNames, areNames, contrast, isOutOfScale, shareNamed } from '../cells/contrast';
import { isSparse, measureUsualWidth } from '../cells/extent';
import type { Region } from '../cells/region';
import {
  cellAt,
  hasFigures,
  hasSeveralCells,
  hasSingleCell,
  hasValues,
  holdsFacts,
  type Row,
  standsOut,
} from '../cells/row';
import { endsInColon, isNumbered, isProse, isRemark, startsNote } from '../../../cell-text/wording';
import { isFirstHeading } from '../headers/first-heading';
import { numbersColumns } from '../headers/numbering';
import { MAX_ROWS_OVER_HEADER, MAX_SECTION_DEPTH, MIN_LIST_ITEMS, NEARLY_ALL } from '../thresholds';
import { areSetAlike, cellsOverValues, goesOn, joinsHeader, measureShape, type Shape } from './group-headers';

/** Whether a sparse row near the first full row of figures is one of data too. */
function isSparseData(row: Row, touchesBody: boolean, shape: Shape): boolean {
  if (row.cells.some(({ text }) => isRemark(text))) return false;
  const reachesValues = cellsOverValues(row, shape).length > 0;
  return hasFigures(row) ? reachesValues || touchesBody : !reachesValues && touchesBody && hasSeveralCells(row);
}

/** Whether a sparse row names the values. One cell does so only from close by, and not from under another header. */
function isSparseHeader(region: Region, index: number, isNext: boolean, shape: Shape): boolean {
  const row = region.row(index);
  const names = cellsOverValues(row, shape);
  if (hasFigures(row) || names.length === 0 || (names.length === 1 && isRemark(names[0]!.text))) return false;
  if (hasSeveralCells(row)) return true;
  const isHeader = (above: Row): boolean => hasSeveralCells(above) && cellsOverValues(above, shape).length > 0;
  return !region.rows(index - 1, index).some(isHeader) && (isNext || shape.firstValue === shape.lastValue);
}

/**
 * Goes up from a row of figures, past sparse data and section labels, to the header or else the first row of data.
 *
 *            | 2024
 *     Assets
 *     Cash   | 10
 */
function climbBody(region: Region, body: number, shape: Shape): number {
  let top = body;
  for (let index = body - 1; index >= 0 && top - index <= MAX_SECTION_DEPTH + 1; index--) {
    if (region.gapAbove(index + 1) > 2) break;
    const isNext = index === top - 1;
    if (isSparseHeader(region, index, isNext, shape)) return index;
    if (isSparseData(region.row(index), isNext && region.gapAbove(top) === 0, shape)) top = index;
  }
  return top;
}

/** A title starts over the labels, however far it runs. The name of a group starts over its columns. */
const holdsTitle = ({ cells }: Row, { firstValue }: Shape): boolean =>
  cells.length <= 2 && cells.at(-1)!.left < firstValue && cells.some(({ text }) => isNumbered(text) || isProse(text));

/** Figures that count the columns, or that have names over them too, are a row of a tall header. */
function isPartOfHeader(region: Region, index: number): boolean {
  const figures = region.row(index).cells.filter(isFigure);
  const [above] = region.rows(index - 1, index).filter((other) => hasSeveralCells(other) && !hasFigures(other));
  if (above && figures.every(({ left }) => cellAt(above, left))) return true;
  return figures.length > 1 && figures.every((cell, place) => numberOf(cell) === numberOf(figures[0]!) + place);
}

/**
 * Whether a row holds sums or rates that were put over the names, where they stay in sight.
 *
 *     Total    | 22  | 550
 *     Customer | Qty | Net
 *     Mill     | 10  | 200
 */
function isFigureOverHeader(region: Region, index: number): boolean {
  const row = region.row(index);
  if (!hasFigures(row)) return false;
  const below = region.rows(index + 1).filter(hasSeveralCells);
  const place = below.findIndex((other) => !hasFigures(other));
  const header = below[place];
  if (!header || place >= MAX_ROWS_OVER_HEADER || header.left > row.left) return false;
  if (place === 0 && !hasValues(header) && header.cells.length >= 2 * row.cells.length) return true;
  const end = below.findIndex((other, at) => at > place && hasFigures(other));
  const body = below.slice(end).filter(hasFigures);
  if (end < 0 || body.length <= end || row.words > row.figures + 1 || isPartOfHeader(region, index)) return false;
  const types = new ColumnTypes(body);
  const { unlike } = contrast(header, types);
  if (shareNamed(below.slice(place, end), types) < NEARLY_ALL || !areNames(unlike, body)) return false;
  // A list with no header may have words for the figures of its second record.
  return row.left > header.left || areCapitalNames(unlike) || isOutOfScale(row, body);
}

/**
 * The name of the labels may have a row of its own, halfway down the header.
 *
 *            | Sales
 *     Region
 *            | 2023  | 2024
 */
function isCornerBetween(region: Region, index: number, shape: Shape): boolean {
  const [above, corner, header] = region.rows(index - 1, index + 2);
  if (!header || !region.hasSingleCell(index) || above!.left <= corner!.right || header.left <= corner!.right)
    return false;
  return header.top - above!.top === 2 && !hasFigures(above!) && joinsHeader(above!, header, 0, shape);
}

/**
 * Lines that are centred over a table stand under one another in some column of its values.
 *
 *          | Acme Limited
 *          | Sales for the first quarter
 *     Item | Jan | Feb
 */
function areCentredLines(region: Region, index: number): boolean {
  const lines = region.rows(index - 1, index + 1);
  const isLine = (row: Row): boolean => hasSingleCell(row) && row.left === row.right && row.left === lines[0]!.left;
  return lines.length === 2 && lines.every(isLine) && lines.some(({ cells }) => cells[0]!.text.split(' ').length > 2);
}

/**
 * A name that starts in lower case, among names that do not, began on the line above it.
 *
 *          |       | Paid by the firm
 *          |       | for all or part
 *     Shop | Units | of the cost
 */
function startsNameBelow(region: Region, index: number): boolean {
  if (!region.hasSingleCell(index) || region.gapAbove(index + 1) > 0) return false;
  const line = region.row(index).cells[0]!;
  const name = cellAt(region.row(index + 1), line.left);
  const names = region.rows(index + 1).find(hasSeveralCells);
  if (!name || !names || name.left !== line.left || name.right !== line.right || name.left <= names.left) return false;
  return isWord(line) && !isRemark(line.text) && areSetAlike(line, name) && goesOn(name, names);
}

/** Goes up from a row of the header to its first. */
function climbHeader(region: Region, header: number, shape: Shape): number {
  let top = header;
  for (; top > 0; top--) {
    const row = region.row(top - 1);
    const beside = region.rows(top - 4, top - 1).find((other) => hasSeveralCells(other) && other.bottom >= row.top);
    const first = beside ?? row;
    if (first.bottom < region.top(top) && holdsTitle(first, shape)) break;
    if (beside) continue;
    if (isCornerBetween(region, top - 1, shape)) {
      top--;
      continue;
    }
    if (startsNameBelow(region, top - 1)) continue;
    if (areCentredLines(region, top - 1)) break;
    if (!joinsHeader(row, region.row(top), region.gapAbove(top), shape) || isFigureOverHeader(region, top - 1)) break;
  }
  return top;
}

/**
 * A label with its value, in one cell or two, over a row of names that is fuller.
 *
 *     Clients |       | Date  | 1.3.25
 *     Firm    | Buyer | Phone | Mail
 */
function isFactsOverHeader(row: Row, [next, ...body]: Row[]): boolean {
  if (!next || hasValues(next) || row.left > next.left) return false;
  const isApart = next.top > row.bottom + 1;
  // A pivot table's filter is as wide as a header of two names.
  if (row.cells.length === 2 && next.cells.length === 2)
    return isApart && body.length >= MIN_LIST_ITEMS && body.every(hasFigures) && !standsOut(row, next);
  return (
    next.cells.length > row.cells.length &&
    (most(row.cells, ({ text }) => startsNote(text) && !endsInColon(text)) ||
      (holdsFacts(row) && (isApart || row.cells.length === 2)))
  );
}

/** The index of the table's first row; the region's length if it holds only lines of text. */
export function findTopEdge(region: Region): number {
  let start = 0;
  while (start < region.length && region.hasSingleCell(start)) start++;
  if (start === region.length) return start;

  const nearby = region.rows(start);
  // In a list of labels and figures, a remark beside a few does not make the others sparse.
  const pairs = count(nearby, ({ cells }) => cells.length === 2);
  const isList = pairs > NEARLY_ALL * count(nearby, hasSeveralCells) && most(nearby, hasFigures);
  const width = isList ? 2 : measureUsualWidth(nearby);
  const isFull = (row: Row, index: number): boolean =>
    !isSparse(row, width) &&
    !row.cells.every(isMark) &&
    !isFactsOverHeader(row, nearby.slice(index + 1)) &&
    !isFigureOverHeader(region, start + index);
  const full = start + Math.max(0, nearby.findIndex(isFull));
  const rows = region.rows(full).filter(hasSeveralCells);
  const shape = measureShape(rows);
  const [first, ...others] = rows.filter(hasFigures);
  const isData = first === rows[0] && !(others.length > 0 && numbersColumns(first!, others));
  const top = climbHeader(region, isData ? climbBody(region, full, shape) : full, shape);
  return isData && top === full && top > 0 && isFirstHeading(region, top - 1) ? top - 1 : top;
}
