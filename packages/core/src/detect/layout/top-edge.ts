// A table starts at its first full row, or at the group headers over that row. The sparse rows above are its captions.
import { dataRowsOf, isSparse, leftOf, profileOf, rightOf, widthOf } from './columns';
import type { Region } from './region';
import { type Cell, cellAt, count, hasFigures, isBold, isFigure, isFilled, isLone, most, type Row } from './row';
import { isBracketed, isProse, isRemark, startsNote } from './wording';

const NEARBY_ROWS = 30;

/** The columns of the table. */
interface Shape {
  left: number;
  right: number;
  firstValue: number;
  lastValue: number;
}

function shapeOf(rows: Row[]): Shape {
  const profile = profileOf(dataRowsOf(rows));
  const columns = [...profile.keys()].slice(1);
  const values = columns.filter((column) => profile.get(column) !== 'word');
  const headed = values.length > 0 ? values : columns;
  return {
    left: leftOf(rows),
    right: rightOf(rows),
    firstValue: headed[0] ?? Infinity,
    lastValue: headed.at(-1) ?? -1,
  };
}

const standsOverValues = ({ left, right }: Cell, shape: Shape): boolean =>
  left > shape.left && left <= shape.lastValue && right >= shape.firstValue;

const spansNames = (cell: Cell, { cells }: Row): boolean =>
  count(cells, ({ left }) => left >= cell.left && left <= cell.right) > 1;

/** Whether a sparse row is the upper part of the header that `next` is in. */
function joinsHeader(row: Row, next: Row, gap: number, shape: Shape): boolean {
  if (row.bottom >= next.top)
    return row.cells.some((cell) => cell.bottom >= next.top && cell.right < shape.right) || !isLone(row);
  const groups = row.cells.filter((cell) => standsOverValues(cell, shape));
  if (groups.length === 0 || row.cells.at(-1)!.left > shape.right) return false;
  const sharesFill = isFilled(next) && row.cells.every(({ style }) => style.fill !== '');
  const first = row.cells[0]!;
  const hasCorner = !groups.includes(first);
  if (gap > 0)
    return (
      gap === 1 &&
      !hasCorner &&
      !row.cells.some(({ text }) => isRemark(text)) &&
      (groups.length > 1 || (spansNames(first, next) && (first.style.borderBottom || sharesFill)))
    );
  if (
    ((groups.length === 1 || hasCorner) && row.cells.some(({ text }) => startsNote(text))) ||
    (row.cells.some(isFigure) && hasCorner && groups.length === 1)
  )
    return false;
  const isPlainer = isFilled(next)
    ? !row.cells.some(({ style }) => style.fill !== '')
    : isBold(next) && !row.cells.some(({ style }) => style.bold);
  if (hasCorner && cellAt(next, first.left)) {
    if (
      isPlainer ||
      (first.right >= shape.firstValue && !spansNames(first, next)) ||
      (row.cells.some(({ text }) => isProse(text)) && !sharesFill)
    )
      return false;
    if (first.style.fontSize > groups[0]!.style.fontSize || first.style.bold !== groups[0]!.style.bold) return false;
  }
  if (groups.length > 1) return true;
  if (
    next.cells.every(({ style }) => style.borderTop) &&
    !row.cells.some(({ style }) => style.borderTop || style.borderBottom || style.borderLeft) &&
    !sharesFill
  )
    return false;
  const group = groups[0]!;
  if (spansNames(group, next))
    return (
      !(
        isProse(group.text) &&
        group.right - group.left > 0.8 * (shape.right - shape.left) &&
        !group.style.borderBottom &&
        !sharesFill
      ) && !(isPlainer && isBracketed(group.text))
    );
  if (sharesFill || (hasCorner && !cellAt(next, first.left))) return true;
  return !isPlainer && !isProse(group.text) && !isBracketed(group.text) && group.left < shape.right;
}

/** A rule over a short text, with none between it and the header, is the table's top rule. */
function liesUnderTopRule(row: Row, next: Row, gap: number): boolean {
  const { style, text } = row.cells[0]!;
  return (
    gap === 0 &&
    !isRemark(text) &&
    style.borderTop &&
    !style.borderBottom &&
    !next.cells.some((cell) => cell.style.borderTop) &&
    most(next.cells, (cell) => cell.style.borderBottom)
  );
}

/** Where the first full row is data, its header may be sparse, and may stand above section labels. */
function headerOver(region: Region, body: number, shape: Shape): number {
  for (let index = body - 1; index >= Math.max(0, body - 4); index--) {
    const row = region.row(index);
    if (region.gapAbove(index + 1) > 2) break;
    const names = row.cells.filter((cell) => standsOverValues(cell, shape));
    if (
      names.length > 1 ||
      (names.length === 1 &&
        !isRemark(names[0]!.text) &&
        (!isLone(row) || index === body - 1 || shape.firstValue === shape.lastValue))
    ) {
      if (
        isLone(row) &&
        index > 0 &&
        !isLone(region.row(index - 1)) &&
        region.row(index - 1).cells.some((cell) => standsOverValues(cell, shape))
      )
        continue;
      return index;
    }
    if (
      !isLone(row) &&
      index === body - 1 &&
      row.cells.every(({ text }) => !isRemark(text)) &&
      region.gapAbove(body) === 0
    )
      body = index;
  }
  return body;
}

/** The index of the table's first row; the region's length if it holds only lines of text. */
export function findTopEdge(region: Region): number {
  let first = 0;
  while (first < region.length && isLone(region.row(first))) first++;
  if (first === region.length) return first;

  const width = widthOf(region.rows(first, first + NEARBY_ROWS));
  let top = first;
  while (isSparse(region.row(top), width)) top++;
  const shape = shapeOf(region.rows(top, top + NEARBY_ROWS).filter((row) => !isLone(row)));
  if (hasFigures(region.row(top))) top = headerOver(region, top, shape);
  for (; top > 0; top--) {
    const [row, next, gap] = [region.row(top - 1), region.row(top), region.gapAbove(top)];
    if ((hasFigures(next) && !hasFigures(row)) || (hasFigures(row) && hasFigures(next))) {
      const above = headerOver(region, top, shape);
      if (above < top) {
        top = above + 1;
        continue;
      }
    }
    if (joinsHeader(row, next, gap, shape) || liesUnderTopRule(row, next, gap)) continue;
    // A cell further up may be merged down past this row.
    if (!region.rows(top - 4, top - 1).some((other) => !isLone(other) && other.bottom >= row.top)) break;
  }
  return top;
}
