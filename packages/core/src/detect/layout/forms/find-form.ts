// Rows of pairs are a form if their labels are marked, or if their values show that the first row is no header.
import { endsInColon } from '../../../cell-text/wording';
import { count, most } from '../../../counting';
import { type Cell, contentOf, isMark, isWord } from '../cells/cell';
import { findRightmost } from '../cells/extent';
import type { Region } from '../cells/region';
import { cellAt, hasFigures, hasSeveralCells, hasSingleCell, hasValues, type Row, standsOut } from '../cells/row';
import { countRowsAboveSeries } from '../headers/header-rows';
import { MAX_FORM_PAIRS, MAX_FORM_ROWS, MAX_SCRAP_ROWS, MIN_FORM_SPREAD, NEARLY_ALL } from '../thresholds';
import { findLabelColumns, isMarked, type Pair, toPairs } from './pairs';

export interface FormLine {
  row: Row;
  pairs: Pair[];
}

/** The region's rows from `start` up to `end`. Those of a single cell are headings, or labels with a blank value. */
export interface Form {
  start: number;
  end: number;
  lines: FormLine[];
}

const listValues = (pairs: Pair[]): Cell[] => pairs.flatMap(({ value }) => value ?? []);
const areDistinct = (cells: Cell[]): boolean => new Set(cells.map(contentOf)).size === cells.length;
/** Each value has more room than its label. */
const areRoomy = ({ pairs }: FormLine): boolean =>
  pairs.every(({ label, value }) => value && value.right - value.left > label.right - label.left);
const areMarked = ({ pairs }: FormLine): boolean => pairs.every(isMarked) && listValues(pairs).length > 0;

/**
 * A list has one kind of thing in a column. A mark or a word such as `absent` may stand for any kind, and rows of
 * nothing but words at the top may be its header.
 */
function haveMixedColumn(lines: FormLine[]): boolean {
  const body = lines.slice(lines.findIndex(({ row }) => hasValues(row)));
  const values = listValues(body.flatMap(({ pairs }) => pairs)).filter(
    (value) => !isMark(value) && !/^\p{Ll}/u.test(value.text),
  );
  return values.some(({ left }) => {
    const column = values.filter((value) => value.left === left);
    const isUsual = ({ type }: Cell): boolean =>
      count(column, (other) => other.type === type) >= NEARLY_ALL * column.length;
    return !column.some(isUsual) && areDistinct(column.filter(isWord));
  });
}

/** Whether the figures differ widely in several columns. */
function differInSize(lines: FormLine[]): boolean {
  const figures = listValues(lines.flatMap(({ pairs }) => pairs)).filter((cell) => +contentOf(cell) > 0);
  const isSpread = (column: number): boolean => {
    const numbers = figures.filter(({ left }) => left === column).map((cell) => +contentOf(cell));
    return Math.max(...numbers) >= MIN_FORM_SPREAD * Math.min(...numbers);
  };
  const columns = [...new Set(figures.map(({ left }) => left))];
  return lines.length <= MAX_SCRAP_ROWS && columns.length > 1 && count(columns, isSpread) > 1;
}

/** Rows with fewer pairs than others fill the same width, since their values are merged. */
function areJustified(lines: FormLine[]): boolean {
  const { pairs } = lines[0]!;
  const right = findRightmost(lines.map(({ row }) => row));
  const isFlush = (line: FormLine): boolean =>
    (line.row.right === right || !line.pairs.at(-1)!.value) && line.pairs[0]!.label.right === pairs[0]!.label.right;
  const columns = new Set(lines.map((line) => line.row.cells.map(({ left }) => left).join()));
  return columns.size > 1 && lines.every(isFlush) && pairs.some(({ value }) => value && value.right > value.left);
}

function isForm(allLines: FormLine[]): boolean {
  const lines = allLines.filter(({ row }) => hasSeveralCells(row));
  const [first, ...others] = lines;
  if (!first || others.length === 0) return false;
  const wideLines = count(lines, ({ pairs }) => listValues(pairs).length > 1);
  const labels = lines.flatMap(({ pairs }) => pairs.map(({ label }) => label));
  // `Phone:` may come again for another person. Without its colon, a word that comes again is a name or a record's.
  if (3 * wideLines < lines.length || !areDistinct(labels.filter(({ text }) => !endsInColon(text)))) return false;
  if (areMarked(first)) return true;
  if (standsOut(first.row, others[0]!.row)) return false;
  const isOverWord = (value: Cell): boolean => !isWord(value) && cellAt(others[0]!.row, value.left)?.type === 'word';
  if (lines.every(areRoomy)) return true;
  // A year or a day among words is a value. As a header it would have its like beside it.
  const hasDay = listValues(first.pairs).some((value) => value.type === 'period' && contentOf(value).length > 7);
  const hasLoneYear = first.pairs.length > (hasDay ? 1 : 2) && first.row.words === first.row.cells.length - 1;
  if (hasFigures(first.row) || hasLoneYear) {
    const isShort =
      lines.length <= MAX_SCRAP_ROWS && wideLines === lines.length && !labels.some(({ text }) => /\d/.test(text));
    return isShort || haveMixedColumn(lines) || areJustified(lines);
  }
  // Of two tables side by side, one may start a row lower.
  const values = listValues(first.pairs);
  const areUnlikeList = values.some(isOverWord) || haveMixedColumn(others) || differInSize(others);
  return (values.length > 1 && areDistinct(values) && areUnlikeList) || areJustified(lines);
}

/** The rows from `start` on that are pairs, up to one that could be a table's header. */
function readLines(region: Region, start: number): FormLine[] {
  const rows = region.rows(start, start + MAX_FORM_ROWS + 1);
  const labelColumns = findLabelColumns(rows);
  const lines: FormLine[] = [];
  for (const [place, row] of rows.entries()) {
    const pairs = hasSingleCell(row) && isWord(row.cells[0]!) ? [] : toPairs(row, labelColumns);
    const gap = region.gapAbove(start + place);
    if (!pairs || (place > 0 && gap > 2)) break;
    const line = { row, pairs };
    if (place > 0 && pairs.length > 0 && !areMarked(line)) {
      const next = rows[place + 1];
      const isApart = gap > 0 || hasSingleCell(rows[place - 1]!);
      const headsNext = next !== undefined && !hasValues(row) && (isApart || !toPairs(next, labelColumns));
      if (areMarked(lines[0]!) || (headsNext && hasValues(next)) || standsOut(row, rows[0]!)) break;
    }
    lines.push(line);
  }
  return lines.slice(0, lines.findLastIndex(({ pairs }) => pairs.length > 0) + 1);
}

/** Nearly all tables fail this quick test, since they have two figures side by side in one of their first rows. */
function mayStartForm(region: Region, start: number): boolean {
  const rows = region.rows(start, start + 2);
  return (
    rows.length === 2 &&
    rows.every(({ cells, words }) => 2 * words >= cells.length && isWord(cells[0]!)) &&
    rows[0]!.cells.length <= 2 * MAX_FORM_PAIRS
  );
}

/** The form that starts in the region's first row of several cells, if one does. */
export function findForm(region: Region): Form | undefined {
  let start = 0;
  while (start < region.length && region.hasSingleCell(start)) start++;
  if (!mayStartForm(region, start)) return undefined;
  const lines = readLines(region, start);
  const end = start + lines.length;
  if (lines.length === 0 || lines.length > MAX_FORM_ROWS) return undefined;
  // The first rows of a list may be pairs by chance. Under a form comes a gap, a heading or a header.
  const goesOn = end < region.length && region.gapAbove(end) === 0 && !region.hasSingleCell(end);
  const mayBeHeader = !lines.some(({ row }) => hasValues(row));
  if (goesOn && (mayBeHeader || hasValues(region.row(end))) && !most(lines, areMarked) && !lines.every(areRoomy))
    return undefined;
  return isForm(lines) && countRowsAboveSeries(region.rows(start, end + 2)) === 0 ? { start, end, lines } : undefined;
}
