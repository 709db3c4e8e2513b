// The header is the rows at the top that are unlike the columns under them.
import { type Cell, isFigure, isMark, isWord, numberOf } from '../cells/cell';
import { ColumnTypes, pickDataRows } from '../cells/column-types';
import { areCapitalNames, areNames, contrast, looksLikeAbove, recursIn, spansNames } from '../cells/contrast';
import { count, most } from '../../../counting';
import { findLeftmost } from '../cells/extent';
import type { Region } from '../cells/region';
import {
  cellAt,
  hasColon,
  hasFigures,
  hasSeveralCells,
  hasSingleCell,
  hasValues,
  isBold,
  type Row,
  standsOut,
} from '../cells/row';
import { isColumnLetter, readColumnNumber } from '../../../cell-text/column-number';
import { breaksOff, isBracketed } from '../../../cell-text/wording';
import { startsWithFullHeader } from '../plain-table';
import { MAX_HEADER_ROWS, MAX_NEW_HEADER_ROWS, MAX_SCRAP_ROWS, MAX_UNIT_LENGTH, SEAM_ROWS } from '../thresholds';
import { areHashtags, isExportedHeaderRow, isTypedRule } from './exported-rows';
import { figuresStartNames, statesScale } from './figure-names';
import { isFirstHeading } from './first-heading';
import { startGroups } from './group-rows';
import { lettersColumns, numbersColumns } from './numbering';
import { arePairs } from './pairs';
import { rises } from './sequences';

/** Whether a header row leaves columns of the next row without a name of their own. */
const leavesOpen = (header: Row, row: Row): boolean =>
  row.cells.some(({ left }) => cellAt(header, left)?.left !== left);

/** `2024 Q1`, `2024Mar`, `Ene 2024` */
const PART_OF_YEAR = /^(?:(?:19|20)\d\d ?\S+|\S{2,10} (?:19|20)\d\d)$/;

/**
 * Named rows above a series of dates describe its columns, even where they hold figures.
 *
 *                  | Sales
 *     Observations | 2
 *     Code         | S1
 *     2025-01-01   | 4
 */
export function countRowsAboveSeries(rows: Row[]): number {
  const left = findLeftmost(rows);
  const isDated = (row: Row): boolean =>
    row.left === left &&
    (row.cells[0]!.type === 'period' || (hasFigures(row) && PART_OF_YEAR.test(row.cells[0]!.text)));
  const first = rows.findIndex(isDated);
  if (first < 3 || first > MAX_HEADER_ROWS || rows.length === first + 1) return 0;
  // Its source and its notes may follow it.
  const series = rows.slice(first, Math.max(first + 1, rows.findLastIndex(hasFigures) + 1));
  const isSeries = series.every((row) => isDated(row) || PART_OF_YEAR.test(row.cells[0]!.text));
  const described = rows.slice(0, first).filter(hasSeveralCells);
  const last = rows[first - 1]!;
  // A last name may have a date beside it, or nothing.
  const isEnd =
    (hasSeveralCells(last) && !hasValues(last)) || (described.length > MAX_SCRAP_ROWS && !described.some(hasFigures));
  return isSeries && isEnd ? first : 0;
}

const isUnit = ({ text }: Cell): boolean => text !== '' && (text.length <= MAX_UNIT_LENGTH || isBracketed(text));

/** Under a header that names each column, a row whose label is set or worded as the next record's is. */
function looksLikeRecord(header: Row, row: Row, next: Row | undefined): boolean {
  const label = row.cells[0]!;
  if (!next || header.cells.some((name, place) => name.equals(header.cells[place - 1]))) return false;
  return looksLikeAbove(label, next) || (standsOut(header, row) && label.style === next.cells[0]!.style);
}

/**
 * Whether a row with a label is a further row of the header, and not a record with words for its figures.
 *
 *     Time | Mass | Volume        Name | Maths  | Reading
 *     s    | kg   | l             Max  | absent | exempt
 */
function continuesHeader(header: Row, row: Row, names: Cell[], below: Row[]): boolean {
  if (names.length === 0 || below.some((other) => startGroups(header, row, other))) return false;
  // Under years, amounts may look like years too.
  if (names.every(({ type, left, text }) => type === 'period' && text === '' && cellAt(header, left)?.type === type))
    return header.left > row.left || rises(names.map(numberOf));
  // One name over all the values says what they are: `Measure | Growth rate`.
  if (isBold(row) || (row.cells.length === 2 && below.some((next) => !hasFigures(next) && spansNames(names[0]!, next))))
    return true;
  const body = below.slice(Math.max(0, below.findIndex(hasFigures))).filter(hasSeveralCells);
  // The second line of a record has only words too, but none in place of its figures.
  const hasWordsForFigures = (other: Row): boolean =>
    other.cells.slice(1).every(isWord) && most(names, ({ left }) => cellAt(other, left) !== undefined);
  if (4 * count(body, hasWordsForFigures) > body.length) return false;
  // A row of groups under another, with the names of their columns still to come.
  const widest = Math.max(header.cells.length, row.cells.length);
  const isOverNames = !hasValues(row) && !hasFigures(below[0]!) && below[0]!.cells.length >= 2 * widest;
  if (isOverNames || leavesOpen(header, row) || areSecondLines(header, row, body)) return true;
  return names.length > 1 && areNames(names, body) && (names.every(isUnit) || !looksLikeRecord(header, row, body[0]));
}

/**
 * Whether a row is a record whose figures are all missing: it has marks, or words that also stand among the figures.
 *
 *     World | Apr | NA  | NA
 *           | May | 125 | 966
 */
function lacksFigures(row: Row, below: Row[]): boolean {
  const body = below.filter(hasFigures);
  const types = new ColumnTypes(body);
  const values = row.cells.filter(({ left }) => left > row.left && types.at(left) === 'figure');
  const isStandIn = (cell: Cell): boolean =>
    isMark(cell) || (isWord(cell) && body.some(({ cells }) => cells.some((other) => other.equals(cell))));
  return values.length > 0 && types.at(row.left) !== 'figure' && values.every(isStandIn);
}

/**
 * Without the last row of a list of words, if it only counts them.
 *
 *     Team  | Lead | Clerk
 *     North | Ann  | Bob
 *     South | Cy   |
 *     Total | 2    | 1
 */
function withoutCounts(rows: Row[]): Row[] {
  const list = rows.slice(0, -1);
  const figures = rows.at(-1)!.cells.filter(isFigure);
  const isCount = ({ left, number }: Cell): boolean => number === count(list.slice(1), (row) => !!cellAt(row, left));
  return list.length > 2 && !list.some(hasFigures) && figures.length > 0 && most(figures, isCount) ? list : rows;
}

/** The rows of words and periods over columns of figures or dates. */
function countRowsOverValues(rows: Row[]): number {
  const left = findLeftmost(rows.filter(hasSeveralCells));
  let end = 0;
  let [body, types]: [Row[], ColumnTypes?] = [[]];
  for (let index = 0; index < Math.min(rows.length - 1, MAX_HEADER_ROWS); index++) {
    const row = rows[index]!;
    const header = rows[end - 1];
    const below = rows.slice(index + 1);
    if (!types || body[0] === row) types = new ColumnTypes((body = pickDataRows(below)));
    // Marks alone, such as a last `None`, do not make a list of words a column of figures.
    if (index > 0 && row.left <= left && body.every(({ cells }) => cells.every((cell) => isMark(cell) || isWord(cell))))
      break;
    const { unlike, alike } = contrast(row, types);
    // Under a group's label, rows have theirs in the second column.
    const hasLabel = row.left <= left || (row.left === left + 1 && types.at(row.left) === 'word');
    const names = unlike.filter((cell) => cell.left > left);
    const heads = unlike.length > alike.length && (!header || !hasLabel || continuesHeader(header, row, names, below));
    if (heads && header && lacksFigures(row, below)) break;
    const hasFigureNames =
      end === index && (numbersColumns(row, body, header) || (header && figuresStartNames(row, below)));
    if (heads || hasFigureNames) end = index + 1;
    else if (alike.length > 0 || (header && hasSeveralCells(row) && hasLabel && !leavesOpen(header, row))) break;
  }
  return end;
}

/** In a table of words, the rows above a frozen pane, or the bold rows above plain ones. */
function countMarkedRows(rows: Row[], frozenRows: number): number {
  if (rows.some(hasFigures)) return 0;
  const marked =
    frozenRows > rows[0]!.top ? rows.findIndex(({ top }) => top >= frozenRows) : rows.findIndex((row) => !isBold(row));
  const header = rows.slice(0, Math.max(0, marked));
  return header.length > MAX_NEW_HEADER_ROWS || header.some(hasValues) ? 0 : header.findLastIndex(hasSeveralCells) + 1;
}

/** Where the types tell nothing, the first row is the header unless it holds values like the others. */
function isHeaderByPlace(first: Row, others: Row[]): boolean {
  if (others.length === 0) return !hasValues(first);
  if (hasFigures(first)) {
    const hasBlankCorner = others.length > 1 && others.every(({ left }) => left < first.left);
    // The last row may be a total that is set like the header, as a pivot table's is.
    const records = others.length > 2 && first.cells[0]!.type === 'word' ? others.slice(0, -1) : others;
    return hasSeveralCells(first) && (hasBlankCorner || records.every((row) => standsOut(first, row)));
  }
  const { unlike, alike } = contrast(first, new ColumnTypes(others));
  return alike.length === 0 || unlike.length > 0 || standsOut(first, others[0]!);
}

/**
 * Under groups come the names of their columns, in a row that fills what the groups leave open.
 *
 *     Person |      | Work
 *     Name   | City | Firm | Role
 */
function namesGroups(rows: Row[], end: number): boolean {
  const header = rows[end - 1]!;
  const row = rows[end];
  const next = rows[end + 1];
  if (!row || !next || hasFigures(row) || (end > 1 && hasValues(row))) return false;
  // A taller merge names the whole table from its side.
  const reachesRow = ({ top, bottom }: Cell): boolean => bottom >= row.bottom && bottom - top < MAX_HEADER_ROWS;
  const isBesideMerges = rows.slice(0, end).some(({ cells }) => cells.some(reachesRow));
  if (isBesideMerges || hasSingleCell(row)) return isBesideMerges;
  if (header.cells.some((group) => spansNames(group, row)))
    return !standsOut(header, row) || standsOut(row, next) || header.cells.length < row.cells.length - 1;
  if (!leavesOpen(header, row) || standsOut(header, row)) return false;
  return standsOut(row, next) || (end === 1 && 2 * header.cells.length <= row.cells.length && !hasValues(row));
}

/** `Fees | n/a` is a record. Other marks, such as `x` and `%`, may be names. */
const hasOnlyPlaceholders = ({ cells }: Row): boolean =>
  cells.length > 1 &&
  isWord(cells[0]!) &&
  cells.slice(1).every((cell) => isMark(cell) && /^(?:n[./]?a\.?|nan|#.{3,}|\.\.+)$/i.test(cell.text));

/** The number of the region's rows that make its header. */
export function countHeaderLines(region: Region): number {
  const rows = region.rows(0, MAX_HEADER_ROWS + SEAM_ROWS);
  if (rows.length === 0 || isFirstHeading(region, 0) || hasOnlyPlaceholders(rows[0]!)) return 0;
  const aboveSeries = countRowsAboveSeries(rows);
  if (aboveSeries === 0 && arePairs(rows)) return 0;
  let end =
    aboveSeries || countRowsOverValues(withoutCounts(rows)) || countMarkedRows(rows, region.sheet.sheet.frozenRows);
  if (end === 0 && isHeaderByPlace(rows[0]!, rows.slice(1))) end = 1;
  const goesOn = (): boolean =>
    isExportedHeaderRow(rows, end) ||
    statesScale(rows[end], rows.slice(end + 1).find(hasSeveralCells)) ||
    lettersColumns(rows[end], rows[end + 1]) ||
    (namesGroups(rows, end) && !lacksFigures(rows[end]!, rows.slice(end + 1)));
  while (end > 0 && goesOn()) end++;
  return end;
}

/**
 * Units under the names.
 *
 *     Time | Mass
 *     s    | kg
 *     1    | 2.5
 */
function areUnits(header: Row, row: Row, body: Row[]): boolean {
  const { unlike, alike } = contrast(row, new ColumnTypes(body));
  if (alike.length > 0 || unlike.length === 0 || !areNames(unlike, body)) return false;
  return row.left > header.left || (unlike.length > 1 && unlike.every(isUnit));
}

/**
 * The second line of each name, over several columns of figures.
 *
 *     Employee | Hourly | Hours  | Gross
 *     Name     | Rate   | Worked | Pay
 *     Ann      | 12     | 38     | 456
 */
function areSecondLines(header: Row, row: Row, body: Row[]): boolean {
  const { unlike } = contrast(row, new ColumnTypes(body));
  if (hasValues(row) || unlike.length === 0 || unlike.some((cell) => recursIn(body, cell))) return false;
  const isBroken = (cell: Cell): boolean => breaksOff(cellAt(header, cell.left)?.text ?? '');
  // The first cell of a record would be written as those under it are.
  const { text, left } = row.cells[0]!;
  const isUnlikeLabels =
    /^\p{Ll}/u.test(text) && body.every((record) => /^[\p{Lu}\d]/u.test(cellAt(record, left)?.text ?? 'a'));
  return isUnlikeLabels || unlike.some(isBroken) || areCapitalNames(unlike);
}

/**
 * A number or a letter under each name, over records that have words. Under names that repeat, it may have a label.
 *
 *     Name | Team | Score
 *     1    | 2    | 3
 *     Ann  | Red  | 40
 */
function areColumnNumbers(header: Row, row: Row, body: Row[]): boolean {
  if (body.length < 2 || !body.every(({ words }) => words > 0) || !numbersColumns(row, body, header)) return false;
  const repeatsNames = header.cells.some(
    (name, place) => name.right > name.left || name.equals(header.cells[place - 1]),
  );
  const words = row.cells.filter((cell) => isWord(cell) && !readColumnNumber(cell.text));
  return repeatsNames || (words.length !== 1 && words.every(({ text }) => isColumnLetter(text)));
}

/**
 * A file of labels and values, whose first line is one of them.
 *
 *     Site:  | Mill
 *     Opened | 1.3.25
 */
function startsWithFact(rows: Row[]): boolean {
  const areMostlyWords = rows.length > MAX_SCRAP_ROWS && most(rows, ({ words }) => words > 1);
  return arePairs(rows) && (hasColon(rows[0]!) || hasValues(rows[0]!) || areMostlyWords);
}

/**
 * A text file's first line names each column, and its second is a record unless it plainly is none. What else looks
 * like a header there, such as `1, 2, 3` or `absent, exempt`, comes about by chance.
 */
function hasPlainHeader(region: Region): boolean {
  const isText = region.sheet.isUnformatted && region.sheet.sheet.frozenRows === 0;
  if (!isText || region.length < 2 || !startsWithFullHeader(region)) return false;
  if (region.gapAbove(1) > 0 && region.hasSingleCell(1)) return false;
  const rows = region.rows();
  const [header, row] = rows as [Row, Row];
  if (startsWithFact(rows) || hasOnlyPlaceholders(header) || countRowsAboveSeries(rows) > 0) return false;
  if ((leavesOpen(header, row) && row.right <= header.right) || isExportedHeaderRow(rows, 1)) return false;
  const body = pickDataRows(rows.slice(2));
  if (statesScale(row, rows.slice(2).find(hasSeveralCells)) || lettersColumns(row, rows[2])) return false;
  return !areUnits(header, row, body) && !areSecondLines(header, row, body) && !areColumnNumbers(header, row, body);
}

/** The number of header rows, counted from the region's first row with any blank rows among them. */
export function countHeaderRows(region: Region): number {
  const end = hasPlainHeader(region) ? 1 : countHeaderLines(region);
  if (end === 0) return 0;
  const bottom = Math.max(...region.rows(0, end).map((row) => row.bottom));
  const rows = Math.min(bottom + 1, end < region.length ? region.top(end) : Infinity) - region.top(0);
  return rows + Number(isTypedRule(region, region.top(0) + rows));
}

/** Whether the first row of a table's body is no record: its author declared the header, and typed more under it. */
export function extendsHeader(region: Region, headerRows: number): boolean {
  const top = region.frame.top + headerRows;
  const rows = region.rows(0, headerRows + SEAM_ROWS);
  const at = rows.findIndex((row) => row.top === top);
  const [header, row, next] = [rows[at - 1], rows[at], rows[at + 1]];
  if (!header || !row || !next) return isTypedRule(region, top);
  const isNumbered = lettersColumns(row, next) || areColumnNumbers(header, row, pickDataRows(rows.slice(at + 1)));
  return isNumbered || areHashtags(row) || statesScale(row, next) || isTypedRule(region, top);
}
