// A table ends at its last full row, or at the sparse rows under it that are like its others. The rest are its notes.
import { dataRowsOf, isSparse, type Profile, profileOf, widthOf } from '../cells/columns';
import type { Region } from '../cells/region';
import { type Cell, hasFigures, isBold, isFigure, isLone, isWord, most, type Row } from '../cells/row';
import { endsInColon, isProse, isRemark, lengthOf, startsNote } from '../cells/wording';

const NEARBY_ROWS = 30;

/** What the table's first rows tell. */
interface Table {
  first: Row;
  width: number;
  profile: Profile;
  isOfFigures: boolean;
}

function isFull(row: Row, { first, width, profile, isOfFigures }: Table): boolean {
  const [label, value] = row.cells as [Cell, Cell?];
  if (!value) return false;
  if (row.cells.slice(1).some((cell) => isFigure(cell) && profile.get(cell.left) !== 'word')) return true;
  if (width > 2) return !isSparse(row, width);
  const isNote = isProse(value.text) || (startsNote(label.text) && !endsInColon(first.cells[0]!.text));
  return !(isOfFigures && isWord(value) && isNote && profile.get(value.left) !== 'word');
}

/** Whether a label on its own is set and worded like those above it. */
function isLikeLabels({ text, style }: Cell, labels: Cell[]): boolean {
  const above = labels.at(-1)!.style;
  if (isProse(text) && !most(labels, (label) => isProse(label.text))) return false;
  if (text.endsWith('.') && !labels.some((label) => /[^.]\.$/.test(label.text))) return false;
  const longest = Math.max(...labels.map((label) => lengthOf(label.text)));
  const isSetAlike =
    style.fontSize === above.fontSize && style.italic === above.italic && style.borderLeft === above.borderLeft;
  return isSetAlike && lengthOf(text) <= 1.5 * longest + 3;
}

/** Whether a cell could be the next of its column. */
function fitsColumn(cell: Cell, row: Row, body: Row[], profile: Profile): boolean {
  const column = body.flatMap(({ cells }) => cells.filter(({ left }) => left === cell.left));
  if (column.length === 0 || column.every(({ right }) => right < cell.right)) return false;
  if (cell.role === 'mark') return !isLone(row);
  if (!isWord(cell)) return body.length === 1 || !column.every(isWord);
  if (profile.get(cell.left) !== 'word' && !isWord(column.at(-1)!)) return false;
  if (startsNote(cell.text) && !most(column, ({ text }) => startsNote(text))) return false;
  if (isLone(row)) return body.length === 1 ? !isProse(cell.text) : isLikeLabels(cell, column);
  return !isProse(cell.text) || column.some(({ text }) => isProse(text));
}

/** A closing rule or a bold total says that the table is complete. */
function isClosed(body: Row[]): boolean {
  const [before, last] = body.slice(-2) as [Row, Row?];
  const isRuled = ({ cells }: Row): boolean => most(cells, ({ style }) => style.borderBottom);
  return last !== undefined && ((isRuled(last) && !isRuled(before)) || (isBold(last) && !isBold(before)));
}

function isLastRow(row: Row, gap: number, body: Row[], { profile, isOfFigures }: Table): boolean {
  const isBesideMerge = body.some(({ bottom }) => bottom >= row.top);
  if (isBesideMerge && !isRemark(row.cells[0]!.text)) return true;
  if (!row.cells.every((cell) => fitsColumn(cell, row, body, profile))) return false;
  const isTotal = isLone(row) && hasFigures(row);
  if (isTotal) return gap <= 1;
  return (gap === 0 && !isClosed(body)) || !(isLone(row) || isOfFigures);
}

/** The index after the last row of the table that starts at the region's top. */
export function findBottomEdge(region: Region): number {
  const rows = region.rows(0, NEARBY_ROWS);
  const fullRows = rows.filter((row) => !isLone(row));
  const isOfFigures = most(fullRows.slice(fullRows.findIndex(hasFigures)), hasFigures);
  const table = { first: rows[0]!, width: widthOf(rows), profile: profileOf(dataRowsOf(rows)), isOfFigures };
  let end = region.length;
  while (end > 1 && !isFull(region.row(end - 1), table)) end--;

  const body = region.rows(end - NEARBY_ROWS, end);
  for (let index = end; index < region.length; index++) {
    const [row, gap] = [region.row(index), region.gapAbove(index)];
    // In a table of words, a row that does not fit may yet be followed by some that do.
    const mayGoOn = !isOfFigures && gap === 0 && !startsNote(row.cells[0]!.text);
    if (isLastRow(row, gap, body, table)) end = index + 1;
    else if (!mayGoOn) break;
  }
  return end;
}
