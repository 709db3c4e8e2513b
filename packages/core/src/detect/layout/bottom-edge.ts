// A table ends at its last full row, or at the sparse rows under it that are like its others. The rest are its notes.
import { dataRowsOf, isSparse, type Profile, profileOf, widthOf } from './columns';
import type { Region } from './region';
import { type Cell, hasFigures, isBold, isFigure, isLone, isWord, most, type Row } from './row';
import { endsInColon, isProse, isRemark, lengthOf, startsNote } from './wording';

const NEARBY_ROWS = 30;
const TALLEST_GAP_BEFORE_TOTAL = 1;

const holdsFigures = (row: Row, profile: Profile): boolean =>
  row.cells.some((cell, index) => isFigure(cell) && index > 0 && profile.get(cell.left) !== 'word');

/** Whether a cell could be the next of its column. */
function fitsColumn(cell: Cell, body: Row[], profile: Profile, isAlone: boolean): boolean {
  const column = body.flatMap(({ cells }) => cells.filter(({ left }) => left === cell.left));
  const above = column.at(-1);
  if (!above || cell.right > Math.max(...column.map(({ right }) => right))) return false;
  if (cell.role === 'mark') return !isAlone;
  if (!isWord(cell)) return column.some((other) => !isWord(other));
  if (profile.get(cell.left) !== 'word' && !isWord(above)) return false;
  if (startsNote(cell.text) && !most(column, ({ text }) => startsNote(text))) return false;
  if (!isAlone) return !isProse(cell.text) || column.some(({ text }) => isProse(text));
  if (isProse(cell.text) && !most(column, ({ text }) => isProse(text))) return false;
  const { fontSize, italic, borderLeft } = cell.style;
  return (
    lengthOf(cell.text) <= 1.5 * Math.max(...column.map(({ text }) => lengthOf(text))) + 3 &&
    fontSize === above.style.fontSize &&
    italic === above.style.italic &&
    borderLeft === above.style.borderLeft
  );
}

/** A closing rule or a bold total says that the table is complete. */
function isClosed(body: Row[]): boolean {
  const [before, last] = body.slice(-2) as [Row, Row | undefined];
  const isRuled = ({ cells }: Row): boolean => most(cells, ({ style }) => style.borderBottom);
  return last !== undefined && ((isRuled(last) && !isRuled(before)) || (isBold(last) && !isBold(before)));
}

/** The index after the last row of the table that starts at the region's top. */
export function findBottomEdge(region: Region): number {
  const rows = region.rows(0, NEARBY_ROWS);
  const [width, profile] = [widthOf(rows), profileOf(dataRowsOf(rows))];
  const isOfFigures = most(
    rows.filter((row) => !isLone(row)),
    hasFigures,
  );
  const isFull = (row: Row): boolean => {
    if (isLone(row)) return false;
    if (holdsFigures(row, profile)) return true;
    const [first, second] = row.cells as [Cell, Cell];
    if (width === 2)
      return !(
        isOfFigures &&
        isWord(second) &&
        (isProse(second.text) || (startsNote(first.text) && !endsInColon(rows[0]!.cells[0]!.text)))
      );
    return !isSparse(row, width);
  };
  let end = region.length;
  while (end > 1 && !isFull(region.row(end - 1))) end--;

  const body = region.rows(end - NEARBY_ROWS, end);
  for (let index = end; index < region.length; index++) {
    const [row, gap] = [region.row(index), region.gapAbove(index)];
    const fits = row.cells.every((cell) => fitsColumn(cell, body, profile, isLone(row)));
    if (isLone(row) && hasFigures(row)) {
      if (!fits || gap > TALLEST_GAP_BEFORE_TOTAL) break;
    } else if (row.top <= body.at(-1)!.bottom && !isRemark(row.cells[0]!.text)) {
      // It stands beside a merged label.
    } else if (!fits || (gap > 0 && (isLone(row) || isOfFigures)) || ((isLone(row) || isOfFigures) && isClosed(body))) {
      if (isLone(row) && !isOfFigures && !isRemark(row.cells[0]!.text) && gap === 0) continue;
      break;
    }
    end = index + 1;
  }
  return end;
}
