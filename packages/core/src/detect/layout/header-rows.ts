// The header is the rows at the top that are unlike the columns under them.
import { contrastOf, dataRowsOf, leftOf, profileOf } from './columns';
import { arePairs } from './pairs';
import type { Region } from './region';
import {
  cellAt,
  contentOf,
  count,
  hasFigures,
  hasValues,
  isBold,
  isFigure,
  isLone,
  isWord,
  most,
  type Row,
  standsOut,
} from './row';

const TALLEST_HEADER = 15;

/** 1, 2, 3 or (1), (2), (3) or 10, 20, 30: figures that go up in even steps. */
function numbersColumns(row: Row): boolean {
  const numbers = row.cells.filter(isFigure).map((cell) => Math.abs(Number(contentOf(cell).replace(/[()]/g, ''))));
  return numbers.length > 2 && numbers.every((number, index) => index === 0 || number === numbers[index - 1]! + 1);
}

/** Whether a header row leaves columns of the next row without a name of their own. */
function isOpen(header: Row, row: Row): boolean {
  const named = new Set(header.cells.map(({ left }) => left));
  return row.cells.some(({ left }) => !named.has(left));
}

/** Named rows above a series of dates describe its columns, even where they hold figures. */
function rowsAboveSeries(rows: Row[]): number {
  const left = leftOf(rows);
  const isDated = (row: Row): boolean => row.left === left && row.cells[0]!.role === 'period';
  const first = rows.findIndex(isDated);
  if (first < 3 || first > TALLEST_HEADER || rows.length === first + 1 || !rows.slice(first).every(isDated)) return 0;
  const last = rows[first - 1]!;
  return !isLone(last) && !hasValues(last) ? first : 0;
}

/** The rows of words and periods over columns of figures or dates. */
function rowsOverValues(rows: Row[]): number {
  const left = leftOf(rows.filter((row) => !isLone(row)));
  let end = 0;
  for (let index = 0; index < Math.min(rows.length - 1, TALLEST_HEADER); index++) {
    const [row, header] = [rows[index]!, rows[end - 1]];
    const body = dataRowsOf(rows.slice(index + 1));
    const { unlike, alike } = contrastOf(row, profileOf(body));
    const hasLabel = row.left <= left;
    const names = unlike.filter((cell) => cell.left > left);
    const isNumbering =
      numbersColumns(row) &&
      !numbersColumns(body[0]!) &&
      (header ? end === index && !(hasLabel && isWord(row.cells[0]!)) : !hasLabel || standsOut(row, body[0]!));
    const recurs = most(names, (cell) => body.some((other) => cellAt(other, cell.left)?.text === (cell.text || null)));
    const goesOn =
      !header ||
      !hasLabel ||
      (names.length > 0 && (isBold(row) || isOpen(header, row) || (names.length > 1 && !recurs)));
    if (isNumbering || (unlike.length > alike.length && goesOn)) end = index + 1;
    else if (alike.length > 0 || (header && !isLone(row) && hasLabel && !isOpen(header, row))) break;
  }
  return end;
}

/** Where the kinds tell nothing, the first row is the header unless it holds values like the others. */
function firstRowHeads([first, ...others]: Row[]): boolean {
  const [second] = others;
  if (!second) return !hasValues(first!);
  if (standsOut(first!, second) && (!hasFigures(first!) || !others.some((other) => !standsOut(first!, other))))
    return true;
  const { unlike, alike } = contrastOf(first!, profileOf(others));
  if (hasFigures(first!))
    return (
      others.every(({ left }) => left < first!.left) && !isLone(first!) && others.some(({ cells }) => isWord(cells[0]!))
    );
  return alike.length === 0 || unlike.length > 0;
}

/** Under a group come the names of its columns, in a row that is set like the header or fills what it leaves open. */
function namesGroups(rows: Row[], end: number): boolean {
  const [header, row, next] = [rows[end - 1]!, rows[end]!, rows[end + 1]];
  if (!next || hasFigures(row) || isLone(row) || (end > 1 && hasValues(row))) return false;
  const isUnderGroup = header.cells.some(
    (group) => count(row.cells, ({ left }) => left >= group.left && left <= group.right) > 1,
  );
  if (isUnderGroup && !next.cells.some(({ left, right }) => right > left && cellAt(header, left)?.right === right))
    return true;
  return (
    isOpen(header, row) &&
    ((standsOut(row, next) && !standsOut(header, row)) ||
      (end === 1 && 2 * header.cells.length <= row.cells.length && !standsOut(header, row) && !hasValues(row)))
  );
}

/** The rows above a frozen pane, if they hold no figures. */
function frozenRows(rows: Row[], frozen: number): number {
  const above = rows.filter(({ top }) => top < frozen);
  return above.length < Math.min(rows.length, 5) && !above.some(hasValues) && !rows.some(hasFigures)
    ? above.findLastIndex((row) => !isLone(row)) + 1
    : 0;
}

/** The number of the region's rows that make its header. */
export function countHeaderLines(region: Region): number {
  const rows = region.rows(0, 3 * TALLEST_HEADER);
  if (rows.length === 0 || arePairs(rows)) return 0;
  let end =
    rowsAboveSeries(rows) ||
    rowsOverValues(rows) ||
    frozenRows(rows, region.ink.frozenRows) ||
    (firstRowHeads(rows) ? 1 : 0);
  while (end > 0 && end < rows.length && namesGroups(rows, end)) end++;
  return end;
}

/** The number of header rows, counted from the region's first row with any blank rows among them. */
export function countHeaderRows(region: Region): number {
  const end = countHeaderLines(region);
  if (end === 0) return 0;
  const bottom = Math.max(...region.rows(0, end).map((row) => row.bottom));
  return Math.min(bottom + 1, end < region.length ? region.top(end) : Infinity) - region.top(0);
}
