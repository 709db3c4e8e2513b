// A table ends at its last full row, or at the sparse rows under it that are like its others. The rest are its notes.
import { type Cell, contentOf, isFigure, isMark, isWord } from '../cells/cell';
import { looksLikeAbove } from '../cells/contrast';
import { ColumnTypes, pickDataRows } from '../cells/column-types';
import { most } from '../../../counting';
import { isSparse, measureWidth } from '../cells/extent';
import type { Region } from '../cells/region';
import {
  cellAt,
  hasFigures,
  hasSeveralCells,
  hasSingleCell,
  hasValues,
  haveSameColumns,
  isBold,
  type Row,
} from '../cells/row';
import { endsInColon, isProse, isRemark, measureText, startsNote } from '../../../cell-text/wording';
import { MAX_ASIDE_ROWS, SAMPLE_ROWS } from '../thresholds';

/** What the table's first rows tell. */
interface Table {
  first: Row;
  width: number;
  types: ColumnTypes;
  isOfFigures: boolean;
}

function isFull(row: Row, { first, width, types, isOfFigures }: Table): boolean {
  if (hasSingleCell(row)) return false;
  const label = row.cells[0]!;
  const value = row.cells[1]!;
  if (row.cells.some((cell) => cell !== label && isFigure(cell) && types.at(cell.left) !== 'word')) return true;
  if (width > 2) return !isSparse(row, width);
  const isNote = isProse(value.text) || (startsNote(label.text) && !endsInColon(first.cells[0]!.text));
  return !(isOfFigures && isWord(value) && isNote && types.at(value.left) !== 'word');
}

const isNoLongerThan = (text: string, labels: Cell[]): boolean =>
  labels.some((label) => measureText(text) <= 1.5 * measureText(contentOf(label)) + 3);

/** Whether a label on its own is set and worded like those above it. */
function isLikeLabels({ text, style }: Cell, labels: Cell[]): boolean {
  const above = labels.at(-1)!.style;
  if (isProse(text) && !most(labels, (label) => isProse(label.text))) return false;
  if (text.endsWith('.') && !labels.some((label) => /[^.]\.$/.test(label.text))) return false;
  const isSetAlike =
    style.fontSize === above.fontSize && style.italic === above.italic && style.borderLeft === above.borderLeft;
  return isSetAlike && isNoLongerThan(text, labels);
}

/** Whether a cell could be the next of its column. */
function fitsColumn(cell: Cell, row: Row, body: Row[], types: ColumnTypes): boolean {
  const column = body
    .map((above) => cellAt(above, cell.left))
    .filter((other): other is Cell => other?.left === cell.left);
  if (column.length === 0 || column.every(({ right }) => right < cell.right)) return false;
  if (cell.type === 'mark') return hasSeveralCells(row);
  if (!isWord(cell)) return body.length === 1 || !column.every(isWord);
  if (types.at(cell.left) !== 'word' && !isWord(column.at(-1)!)) return false;
  if (startsNote(cell.text) && !most(column, ({ text }) => startsNote(text))) return false;
  if (hasSingleCell(row)) return body.length === 1 ? !isProse(cell.text) : isLikeLabels(cell, column);
  return !isProse(cell.text) || column.some(({ text }) => isProse(text));
}

/** A closing rule or a bold total says that the table is complete. */
function isClosed(body: Row[]): boolean {
  const [before, last] = body.slice(-2) as [Row, Row?];
  const isRuled = ({ cells }: Row): boolean => most(cells, ({ style }) => style.borderBottom);
  return last !== undefined && ((isRuled(last) && !isRuled(before)) || (isBold(last) && !isBold(before)));
}

/**
 * In a ruled table, a row that is not filled in still has its label in a box.
 *
 *     │ North │ 12 │
 *     │ South │    │
 */
function isRuledLabel({ cells: [label] }: Row, above: Row): boolean {
  const isBoxed = (cell?: Cell): boolean =>
    cell?.right === label!.right && cell.style.borderBottom && cell.style.borderLeft;
  return isBoxed(label) && isBoxed(cellAt(above, label!.left)) && !isRemark(label!.text);
}

/**
 * Earlier records have a second line like this one.
 *
 *     2 | Standing order | 30
 *       | Ref: garage
 *     3 | Direct debit   | 400
 *       | Ref: water
 */
function continuesRecord(row: Row, body: Row[]): boolean {
  const { text, style } = row.cells[0]!;
  const startsAlike = (other: Row): boolean => other.cells[0]!.text.split(' ')[0] === text.split(' ')[0];
  const isAlike = (other: Row, place: number): boolean =>
    place > 1 &&
    hasFigures(body[place - 1]!) &&
    haveSameColumns(other, row) &&
    other.cells[0]!.style === style &&
    (row.left > body[place - 1]!.left || (startsNote(text) && startsAlike(other)));
  return hasFigures(body.at(-1)!) && !isClosed(body) && body.some(isAlike);
}

function isLastRow(row: Row, gap: number, body: Row[], { types, isOfFigures }: Table): boolean {
  const isBesideMerge = body.some(({ bottom }) => bottom >= row.top);
  if (isBesideMerge && !isRemark(row.cells[0]!.text)) return true;
  if (gap === 0 && hasSingleCell(row) && isRuledLabel(row, body.at(-1)!)) return true;
  if (gap === 0 && continuesRecord(row, body)) return true;
  // A total's label may stand under dates.
  const value = row.cells.at(-1)!;
  const isLikeAbove = isWord(value)
    ? looksLikeAbove(value, body.at(-1)!)
    : value.kind === cellAt(body.at(-1)!, value.left)?.kind && !isMark(value);
  if (gap === 0 && row.cells.length === 2 && isLikeAbove && isWord(row.cells[0]!) && !isRemark(row.cells[0]!.text))
    return true;
  if (!row.cells.every((cell) => fitsColumn(cell, row, body, types))) return false;
  const isTotal = hasSingleCell(row) && hasFigures(row);
  if (isTotal) return gap <= 1;
  return (gap === 0 && !isClosed(body)) || !(hasSingleCell(row) || isOfFigures);
}

/**
 * A plain table keeps each row that touches it, however few cells that has, unless it is worded as a note.
 *
 *     15/03/25 | Transfer | -75
 *              | To: Dock
 */
export function findPlainBottomEdge(region: Region): number {
  let end = findBottomEdge(region);
  const labels = region.rows().map(({ cells }) => cells[0]!);
  const isNumberedNote = ({ cells: [mark, text, more] }: Row): boolean =>
    !more && isFigure(mark!) && isProse(text!.text) && isWord(labels[1] ?? mark!);
  const isRecord = (row: Row, label = row.cells[0]!): boolean =>
    hasSingleCell(row)
      ? label.left > labels[0]!.left || (!startsNote(label.text) && isNoLongerThan(label.text, labels))
      : !isNumberedNote(row);
  const goesOn = (index: number): boolean =>
    region.gapAbove(index) === 0
      ? isRecord(region.row(index))
      : region.length - index > MAX_ASIDE_ROWS ||
        (hasValues(region.row(index)) && haveSameColumns(region.row(index), region.row(index - 1)));
  while (region.sheet.isUnformatted && end < region.length && goesOn(end)) end++;
  return end;
}

/**
 * A form that is not filled in has only labels under its header. Returns the index after them, or 0 if there are none.
 *
 *           | Mon | Tue
 *     North
 *     South
 */
function findEndOfLabels(region: Region, start: number): number {
  const { left } = region.row(start - 1);
  const isLabel = (index: number): boolean =>
    region.gapAbove(index) <= 1 &&
    region.firstColumn(index) === region.firstColumn(start) &&
    !isRemark(region.row(index).cells[0]!.text);
  let end = start;
  while (end < region.length && isLabel(end)) end++;
  return end - start > 2 && Math.abs(region.firstColumn(start) - left) <= 1 ? end : 0;
}

/** The index after the last row of the table that starts at the region's top. */
export function findBottomEdge(region: Region): number {
  const rows = region.rows(0, SAMPLE_ROWS);
  const fullRows = rows.filter(hasSeveralCells);
  const isOfFigures = most(fullRows.slice(fullRows.findIndex(hasFigures)), hasFigures);
  const table = { first: rows[0]!, width: measureWidth(rows), types: new ColumnTypes(pickDataRows(rows)), isOfFigures };
  let end = region.length;
  while (end > 1 && !isFull(region.row(end - 1), table)) end--;

  const body = region.rows(end - SAMPLE_ROWS, end);
  if (!body.some(hasFigures) && end <= 3) end = Math.max(end, findEndOfLabels(region, end));
  for (let index = end; index < region.length; index++) {
    const row = region.row(index);
    const gap = region.gapAbove(index);
    // In a table of words, a row that does not fit may yet be followed by some that do.
    const mayGoOn = !isOfFigures && gap === 0 && !startsNote(row.cells[0]!.text);
    if (isLastRow(row, gap, body, table)) end = index + 1;
    else if (!mayGoOn) break;
  }
  return end;
}
