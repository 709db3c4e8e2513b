// A row starts a new table if it heads the rows under it and could not be one of the rows above it.
import { type Cell, contentOf, isMark, isWord } from '../cells/cell';
import { ColumnTypes, pickDataRows } from '../cells/column-types';
import {
  areCapitalNames,
  areNames,
  contrast,
  type Contrast,
  looksLikeAbove,
  recursIn,
  shareNamed,
} from '../cells/contrast';
import { count, most } from '../../../counting';
import { areEven, isSparse, findRightmost, measureWidth } from '../cells/extent';
import {
  cellAt,
  fillSameColumns,
  hasColon,
  hasFigures,
  hasSingleCell,
  hasValues,
  haveSameColumns,
  holdsFacts,
  isBold,
  type Row,
  standsOut,
} from '../cells/row';
import { isProse, isRemark } from '../../../cell-text/wording';
import { MAX_ADDRESS_ROWS, MAX_NEW_HEADER_ROWS } from '../thresholds';
import { continuesList, repeatsHeader } from './repeated-header';
import type { Seam } from './seam';
import { figuresStartNames } from '../headers/figure-names';
import { startGroups } from '../headers/group-rows';
import { countRowsAboveSeries } from '../headers/header-rows';
import { listNumbers, rises } from '../headers/sequences';

/** Whether the table so far is more than its header. */
function hasBody({ head, above, below, gap, row, last, first }: Seam): boolean {
  // The rows that describe a series may have a gap among them.
  if (!above.some(hasValues) && row.right === head[0]!.right && countRowsAboveSeries(below) > 0) return false;
  const mayDescribe = gap === 0 && last - first < above.length && head[0]!.left > row.left && !most(above, hasFigures);
  if (mayDescribe && countRowsAboveSeries([...above, ...below]) > above.length) return false;
  if (above.length > 1 && !above.slice(0, -1).some(hasFigures) && figuresStartNames(above.at(-1)!, below)) return false;
  // A group's name may end in a colon too, but it is often merged downwards.
  const areFacts = above.every((fact) => hasColon(fact) && holdsFacts(fact) && fact.bottom === fact.top);
  // The first row of a tall header may number the columns.
  const isNumbered = above.length > 2 && above[0] === head[0] && above[0]!.figures > 2 && rises(listNumbers(above[0]!));
  if (above.slice(Number(isNumbered)).some(hasFigures) || areFacts || above.length > MAX_NEW_HEADER_ROWS || gap > 1)
    return true;
  if (gap > 0) return above.length > 3 || (above.length > 1 && areEven(above));
  return above.length > 2 && areEven(above) && (standsOut(head[0]!, above.at(-1)!) || row.right > findRightmost(above));
}

/** Rows of words or periods that name most columns of values under them. */
interface Heading extends Contrast {
  header: Row[];
  /** The first rows of values. */
  body: Row[];
}

function findHeading({ row, below }: Seam): Heading | undefined {
  const isData = below.some((other) => other !== row && hasFigures(other)) ? hasFigures : hasValues;
  const start = below.findIndex((other) => other !== row && isData(other));
  if (start < 0 || start > MAX_NEW_HEADER_ROWS) return undefined;
  const header = below.slice(0, start);
  const hangsTogether = header.every((other, index) => index === 0 || other.top - header[index - 1]!.bottom <= 2);
  const areRecords = header.length > 2 && areEven(header.slice(0, 3));
  if (!hangsTogether || areRecords) return undefined;
  const body = below.slice(start, start + 3).filter(isData);
  const types = new ColumnTypes(body);
  return shareNamed(header, types) >= 0.5 ? { header, body, ...contrast(row, types) } : undefined;
}

/**
 * Bold type or a fill marks the header.
 *
 *     Nut      | 75
 *     **Van**  | **Miles**
 *     Ford     | 410
 */
function isFormattedHeader({ row, above, gap }: Seam, { header, body, unlike, alike }: Heading): boolean {
  if (!standsOut(row, body[0]!)) return false;
  if (unlike.length <= alike.length) return gap > 0 && alike.length === 0;
  return header.length > 1 || areNames(unlike, [...above.filter(hasFigures), ...body]);
}

/** Whether the row has names over the values, and not the words that stand for missing ones. */
function hasNames({ head, above, row }: Seam, { header, body, unlike, alike }: Heading): boolean {
  // One year beside a label is more likely an amount, unless the table above has years for names too.
  const isAmount = unlike.length === 1 && !isWord(unlike[0]!) && row.left <= body[0]!.left && !hasValues(head[0]!);
  const around = [...above.filter(hasFigures), ...header.slice(1), ...body];
  return unlike.length > alike.length && !isAmount && areNames(unlike, around);
}

/**
 * In a form each row has a type of its own, so a word among figures is nothing new.
 *
 *     Rate     | 0.04
 *     Lender   | Mill Bank
 */
function goesOnAsForm({ above, row }: Seam): boolean {
  const body = above.slice(1);
  return body.some(hasFigures) && !most(body.slice(-4), hasFigures) && row.cells.length === above.at(-1)!.cells.length;
}

/**
 * With no gap and no formatting, names may be a record of `absent, exempt`. But chance does not change a table's width.
 *
 *     Nut     | 75
 *     Carrier | Trips | Late
 *     Road    | 14    | 2
 *     Rail    | 6     | 0
 */
function changesShape({ row, head, above, block }: Seam, { header }: Heading): boolean {
  const right = findRightmost(header);
  const body = block.slice(header.length);
  const end = body.findIndex((other) => !hasValues(other));
  const rows = end < 0 ? body : body.slice(0, end);
  const isNewWidth = right !== findRightmost(head.slice(0, 1)) && above.every((other) => other.right !== right);
  return isNewWidth && row.cells.length > 1 && rows.length > 1 && rows.every((other) => other.right === right);
}

/**
 * A few labelled facts have no header, so a row that names every column under it is the first.
 *
 *     Account | K-1042 | Opening | 140
 *     Date    | Item   | Paid    | Balance
 *     1.3.25  | Flour  | 20      | 120
 */
function followsFacts({ head, row, first, last, block }: Seam, { header, body }: Heading): boolean {
  // Two names look like one more fact, but for the long column of figures under them.
  const arePairs = row.cells.length === 2 && head.length > 2 && head.every((fact) => fillSameColumns(fact, row));
  const headsList = arePairs && block.length > MAX_ADDRESS_ROWS && block.slice(1).every(hasFigures);
  if (headsList) return last - first < MAX_ADDRESS_ROWS && !most(head.slice(1), hasFigures);
  const areFacts =
    last - first < MAX_ADDRESS_ROWS && head.every(holdsFacts) && !head.some((fact) => haveSameColumns(fact, body[0]!));
  return areFacts && row.cells.length > 2 && shareNamed(header, new ColumnTypes(body)) === 1;
}

/**
 * Names tell their columns apart, and dates that head columns run in order. A record's words and dates need not.
 *
 *     Rate    | 0.05 | 0.04 | 0.06
 *
 *     Secured | Yes  | No   | Yes
 */
function isRecordOfOtherType({ row, above, hasLines }: Seam, { header, unlike }: Heading): boolean {
  if (hasLines || header.length > 1 || !fillSameColumns(row, above.at(-1)!) || !isWord(row.cells[0]!)) return false;
  const steps = unlike.slice(1).map(({ number }, place) => number - unlike[place]!.number);
  const names = new Set(unlike.map(contentOf));
  return names.size < unlike.length || (steps.some((step) => step > 0) && steps.some((step) => step < 0));
}

/** Whether a row has one word of the header, in its place, that no record has. With more, it is that header again. */
const echoesHeader = ({ row, head }: Seam): boolean =>
  count(row.cells, (cell) => cell.equals(cellAt(head[0]!, cell.left)) && !recursIn(head.slice(1), cell)) === 1;

/** With no gap and the same width, only several names that the table has not had start another, or some of its own. */
function bringsOtherNames(seam: Seam, { header, body, unlike }: Heading): boolean {
  const { row, head, above } = seam;
  const followsRecords = !hasFigures(head[0]!) && above.length > 2 && above.slice(1).every(hasFigures);
  const headsRecords = header.length === 1 && body.length > 1 && row.left === head[0]!.left;
  return followsRecords && headsRecords && (areCapitalNames(unlike) || (unlike.length > 1 && echoesHeader(seam)));
}

function headsValues(seam: Seam): boolean {
  const heading = findHeading(seam);
  if (!heading) return false;
  if (isFormattedHeader(seam, heading)) return true;
  if (!hasNames(seam, heading)) return false;
  if (seam.isApart) return !goesOnAsForm(seam) && !isRecordOfOtherType(seam, heading);
  return changesShape(seam, heading) || followsFacts(seam, heading) || bringsOtherNames(seam, heading);
}

/**
 * Over words, a row that is as bold as the first header is one too.
 *
 *     **Name**  | **Role**
 *     Ann       | Buyer
 *     **Plate** | **Make**
 *     AB12      | Ford
 */
function isSetLikeHeader({ head, above, row, below: [, next], isApart }: Seam): boolean {
  const headsNext = next !== undefined && isBold(row) && !isBold(next) && row.cells.length >= next.cells.length;
  return headsNext && isBold(head[0]!) && (isApart || !isBold(above.at(-1)!));
}

/** Under a gap, a block of words where the table above has figures, or one that shares no word with it and is well apart or of another width. */
function startsWords({ above, block, row, gap, hasLines }: Seam): boolean {
  if (block.length < 2 || block.some(hasFigures)) return false;
  const isWellApart = gap > 2 || (gap > 1 && hasLines);
  const hasNewWidth = row.right !== findRightmost(above) && (row.cells.length > 2 || areEven(block));
  if (!most(above, hasFigures)) return (isWellApart || hasNewWidth) && !row.cells.some((cell) => recursIn(above, cell));
  const figures = above.filter(hasFigures);
  const { unlike } = contrast(row, new ColumnTypes(figures));
  return unlike.some(({ left }) => left > row.left) && areNames(unlike, [...figures, block[1]!]);
}

function headsWords(seam: Seam): boolean {
  if (hasValues(seam.row) || isSparse(seam.row, measureWidth(seam.below))) return false;
  return isSetLikeHeader(seam) || (seam.gap > 0 && startsWords(seam));
}

/**
 * A form that is not filled in has only labels under its header.
 *
 *     Place | Mon | Tue
 *     North
 *     South
 */
function headsEmptyRows({ row, above, following, gap }: Seam): boolean {
  const labels = following.slice(0, 2);
  const isHeader = gap > 0 && row.cells.length > 2 && !hasFigures(row) && labels.length === 2;
  if (!isHeader || !labels.every((label) => hasSingleCell(label) && !isRemark(label.cells[0]!.text))) return false;
  const { unlike } = contrast(row, new ColumnTypes(pickDataRows(above)));
  return labels[1]!.top <= row.bottom + 3 && (isBold(row) || (unlike.length > 1 && areNames(unlike, above)));
}

/**
 * A title lies across the table, and a line that is merged and set just like it comes again over a row of words.
 *
 *     Staff         ←
 *     Name  | Role
 *     Ann   | Buyer
 *     Vans          ←
 *     Plate | Make
 */
function followsTitleAgain({ region, first, lines, row }: Seam): boolean {
  const title = region.rows(first - 1, first)[0]?.cells[0];
  const line = lines.at(-1)?.cells[0];
  if (!title || !line || hasValues(row) || title.right === title.left || region.sheet.isUnformatted) return false;
  const isSetAlike = (a: Cell, b: Cell): boolean => a.style === b.style && a.left === b.left && a.right === b.right;
  return isSetAlike(title, line) && isSetAlike(region.row(first).cells[0]!, row.cells[0]!);
}

/** A record may have words for its figures. Its codes, dates and remarks still have the form of those above it. */
function resemblesRecords({ row, above, head }: Seam): boolean {
  if (2 * count(row.cells, (cell) => looksLikeAbove(cell, above.at(-1)!)) > row.cells.length) return true;
  const records = above.filter((other) => other !== head[0]);
  const isLikeColumn = (cell: Cell): boolean =>
    cell.left > row.left &&
    most(
      records,
      (record) =>
        looksLikeAbove(cell, record) || (isProse(cell.text) && isProse(cellAt(record, cell.left)?.text ?? '')),
    );
  return row.cells.length > 3 && row.cells.some(isLikeColumn);
}

/**
 * A wide table may be folded, with its later periods under the earlier ones.
 *
 *     Crop | 2019 | 2020
 *     Rye  | 4    | 5
 *     Crop | 2021 | 2022
 */
function bringsLaterPeriods({ head: [header], row, below: [, next] }: Seam): boolean {
  const [corner, ...names] = row.cells;
  const isUnderPeriod = (name: Cell): boolean =>
    name.type === 'period' && cellAt(header!, name.left)?.type === 'period';
  return (
    isWord(corner!) && corner!.equals(header!.cells[0]) && names.every(isUnderPeriod) && !!next && hasFigures(next)
  );
}

export function startsHeader(seam: Seam): boolean {
  const { row, above, head } = seam;
  const isUnderMerge = above.some(({ bottom }) => bottom >= row.top) && row.left > head[0]!.left;
  if (isUnderMerge || !hasBody(seam) || row.cells.slice(1).every(isMark)) return false;
  if (repeatsHeader(seam)) return !continuesList(seam);
  if (followsTitleAgain(seam) || bringsLaterPeriods(seam)) return true;
  if (head.length > 2 && startGroups(head[0]!, head[1]!, row)) return false;
  const heads = !hasFigures(row) && (headsValues(seam) || headsWords(seam) || headsEmptyRows(seam));
  return heads && !(above.length > 1 && resemblesRecords(seam));
}
