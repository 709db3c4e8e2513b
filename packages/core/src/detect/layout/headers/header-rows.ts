// The header is the rows at the top that are unlike the columns under them.
import { areNames, contrastOf, dataRowsOf, leftOf, profileOf, spansNames } from '../cells/columns';
import type { Region } from '../cells/region';
import { type Cell, count, hasFigures, hasValues, isBold, isLone, isWord, type Row, standsOut } from '../cells/row';
import { numbersColumns } from './numbering';
import { arePairs } from './pairs';

const TALLEST_HEADER = 15;
const TALLEST_FROZEN_HEADER = 4;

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

/** Whether a row with a label is a further row of the header, and not one of data with words for its figures. */
function goesOn(header: Row, row: Row, names: Cell[], below: Row[]): boolean {
  if (names.length === 0) return false;
  const spansMostColumns = ({ left, right }: Cell): boolean =>
    right - left > Math.max(2, (header.right - header.left) / 2);
  if (isBold(row) || names.some(spansMostColumns)) return true;
  const body = below.slice(Math.max(0, below.findIndex(hasFigures))).filter((other) => !isLone(other));
  const isMixed = 4 * count(body, (other) => other.cells.slice(1).every(isWord)) > body.length;
  return !isMixed && (isOpen(header, row) || (names.length > 1 && areNames(names, body)));
}

/** The rows of words and periods over columns of figures or dates. */
function rowsOverValues(rows: Row[]): number {
  const left = leftOf(rows.filter((row) => !isLone(row)));
  let end = 0;
  for (let index = 0; index < Math.min(rows.length - 1, TALLEST_HEADER); index++) {
    const [row, header, below] = [rows[index]!, rows[end - 1], rows.slice(index + 1)];
    const body = dataRowsOf(below);
    const profile = profileOf(body);
    const { unlike, alike } = contrastOf(row, profile);
    // Under a group's label, rows have theirs in the second column.
    const hasLabel = row.left <= left || (row.left === left + 1 && profile.get(row.left) === 'word');
    const names = unlike.filter((cell) => cell.left > left);
    const heads = unlike.length > alike.length && (!header || !hasLabel || goesOn(header, row, names, below));
    if (heads || (end === index && numbersColumns(row, body[0]!, index === 0))) end = index + 1;
    else if (alike.length > 0 || (header && !isLone(row) && hasLabel && !isOpen(header, row))) break;
  }
  return end;
}

/** In a table of words, the rows above a frozen pane. */
function frozenLines(rows: Row[], frozenRows: number): number {
  const frozen = rows.filter(({ top }) => top < frozenRows);
  const isHeaderSized = frozen.length <= TALLEST_FROZEN_HEADER && frozen.length < rows.length;
  if (!isHeaderSized || frozen.some(hasValues) || rows.some(hasFigures)) return 0;
  return frozen.findLastIndex((row) => !isLone(row)) + 1;
}

/** Where the kinds tell nothing, the first row is the header unless it holds values like the others. */
function firstRowHeads(first: Row, others: Row[]): boolean {
  if (others.length === 0) return !hasValues(first);
  if (hasFigures(first)) {
    const hasBlankCorner = others.length > 1 && others.every(({ left }) => left < first.left);
    return !isLone(first) && (hasBlankCorner || others.every((row) => standsOut(first, row)));
  }
  const { unlike, alike } = contrastOf(first, profileOf(others));
  return alike.length === 0 || unlike.length > 0 || standsOut(first, others[0]!);
}

/** Under groups come the names of their columns, in a row that fills what the groups leave open. */
function namesGroups(rows: Row[], end: number): boolean {
  const [header, row, next] = [rows[end - 1]!, rows[end], rows[end + 1]];
  if (!row || !next || hasFigures(row) || (end > 1 && hasValues(row))) return false;
  if (row.cells.every((cell) => rows.slice(0, end).some(({ bottom }) => bottom >= cell.bottom))) return true;
  if (isLone(row)) return false;

  if (header.cells.some((group) => spansNames(group, row)))
    return !standsOut(header, row) || standsOut(row, next) || header.cells.length < row.cells.length - 1;
  if (!isOpen(header, row) || standsOut(header, row)) return false;
  return standsOut(row, next) || (end === 1 && 2 * header.cells.length <= row.cells.length && !hasValues(row));
}

/** The number of the region's rows that make its header. */
export function countHeaderLines(region: Region): number {
  const rows = region.rows(0, 3 * TALLEST_HEADER);
  if (rows.length === 0 || arePairs(rows)) return 0;
  let end = rowsAboveSeries(rows) || rowsOverValues(rows) || frozenLines(rows, region.ink.frozenRows);
  if (end === 0 && firstRowHeads(rows[0]!, rows.slice(1))) end = 1;
  while (end > 0 && namesGroups(rows, end)) end++;
  return end;
}

/** The number of header rows, counted from the region's first row with any blank rows among them. */
export function countHeaderRows(region: Region): number {
  const end = countHeaderLines(region);
  if (end === 0) return 0;
  const bottom = Math.max(...region.rows(0, end).map((row) => row.bottom));
  return Math.min(bottom + 1, end < region.length ? region.top(end) : Infinity) - region.top(0);
}
