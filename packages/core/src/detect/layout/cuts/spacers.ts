// A blank column is only a spacer if what follows it completes the rows before it, and does not stand on its own.
import { isRemark } from '../../../cell-text/wording';
import { type Cell, isFigure, isWord } from '../cells/cell';
import { count, most } from '../../../counting';
import { Region } from '../cells/region';
import { hasFigures, hasSeveralCells, hasSingleCell, hasValues, isBold, isShaded, type Row } from '../cells/row';
import {
  MAX_ADDRESS_ROWS,
  MAX_ASIDE_ROWS,
  MAX_SPACER_COLUMNS,
  MIN_LIST_ITEMS,
  NEARLY_ALL,
  SAMPLE_ROWS,
} from '../thresholds';
import {
  areRemarks,
  pickBody,
  continueIn,
  countColumns,
  hasCellIn,
  hasOwnLabels,
  isSingleColumn,
  isSolidList,
  type Strip,
} from './strip';

/** A blank column, with the strips of the table so far on its left and another strip on its right. */
interface Gutter {
  first: Strip;
  previous: Strip;
  strip: Strip;
  /** Whether the table has had a spacer already. Its author is then likely to use more. */
  isSpaced: boolean;
}

/**
 * Two lists that end in different rows.
 *
 *     x | y   |  | t | v
 *     1 | 2.5 |  | 0 | 7
 *     2 | 3.5 |  | 5 | 8
 *     3 | 4.5
 *     4 | 5.5
 */
function areUnequalLists({ previous, strip, isSpaced }: Gutter): boolean {
  const overhang = Math.abs(strip.region.lastTop - previous.region.lastTop);
  return (!isSpaced || strip.right - strip.left > 2) && overhang > 1 && isSolidList(previous) && isSolidList(strip);
}

/**
 * The name of the table's first column comes again.
 *
 *     Date | Oil |  | Date | Gas
 */
function repeatsKey({ first, strip }: Gutter): boolean {
  const findKey = ({ rows, left }: Strip): Cell | undefined => {
    const header = rows.find(hasSeveralCells);
    return header?.left === left && isWord(header.cells[0]!) ? header.cells[0] : undefined;
  };
  if (!findKey(first)?.equals(findKey(strip))) return false;
  const [header, record] = strip.rows as [Row, Row?];
  const isListOfFigures = !hasFigures(header) && record !== undefined && hasFigures(record);
  return hasOwnLabels(strip) || (isListOfFigures && countColumns(first) === countColumns(strip));
}

/**
 * Two lists would not leave the same rows blank again and again.
 *
 *     Ann | Red  |  | Mill | 4
 *
 *     Bob | Blue |  | Dock | 7
 */
function sharesGaps({ first, previous, strip }: Gutter): boolean {
  const { rows } = strip;
  const resumed = rows.filter(({ top }, index) => index > 0 && top > rows[index - 1]!.bottom + 1);
  const isShared = ({ top }: Row): boolean => hasCellIn(top, first, previous) && !hasCellIn(top - 1, first, previous);
  return (
    resumed.length > 2 && count(resumed, isShared) >= NEARLY_ALL * resumed.length && continueIn(rows, first, previous)
  );
}

/**
 * A list with no holes stops while the table goes on.
 *
 *     Item | Price |  | Sizes
 *     Cap  | 4     |  | S
 *     Hat  | 9     |  | M
 *     Tie  | 7
 *     Bag  | 12
 */
function endsEarly({ previous, strip: { region, rows }, isSpaced }: Gutter): boolean {
  if (isSpaced || isSingleColumn(previous) || region.hasGaps || region.length < 3 || hasFigures(rows[0]!)) return false;
  const { left, right } = previous;
  const below = Region.of(region.sheet, { top: region.lastTop + 1, left, bottom: region.lastTop + 2, right }).rows();
  return below.length === 2 && !below.some((row) => hasSingleCell(row) && isRemark(row.cells[0]!.text));
}

/**
 * The strip starts in the table's header and ends in its last row, and it has no labels to stand on.
 *
 *     Site |  | Status
 *     Mill |  |
 *     Dock |  | open
 */
function sharesHeaderAndEnd({ first, previous, strip, isSpaced }: Gutter): boolean {
  const hasName =
    !hasFigures(strip.rows[0]!) &&
    hasCellIn(strip.region.top(0), first, previous) &&
    strip.region.top(0) <= Math.max(first.region.top(0), previous.region.top(0)) + 1;
  const end = Math.max(first.region.lastTop, previous.region.lastTop);
  const mayBeAddress = strip.region.length <= MAX_ADDRESS_ROWS && !most(strip.rows, hasValues);
  return hasName && !mayBeAddress && Math.abs(strip.region.lastTop - end) <= 1 && (isSpaced || !hasOwnLabels(strip));
}

/**
 * A few key columns, and a much wider strip that starts in their header and ends in their very last row, far down.
 *
 *     Run | Driver |  | Stop | Arrives | Leaves | Load | Note
 */
function followsKeyColumns({ first, strip, isSpaced }: Gutter): boolean {
  const { region } = strip;
  const isAlongside = region.lastTop === first.region.lastTop && Math.abs(region.top(0) - first.region.top(0)) <= 1;
  return !isSpaced && isAlongside && region.length > MAX_ASIDE_ROWS && countColumns(strip) > 2 * countColumns(first);
}

/**
 * A strip with no labels that fills the very same rows, however far away.
 *
 *     Mill |  |  |  |  | 40
 *     Dock |  |  |  |  | 75
 */
function mirrorsRows({ previous, strip }: Gutter): boolean {
  const isLong = strip.region.length > MAX_ADDRESS_ROWS;
  const endsAlike = Math.abs(strip.region.lastTop - previous.region.lastTop) <= 1;
  return (
    isLong && endsAlike && continueIn(strip.rows, previous) && continueIn(previous.rows, strip) && !hasOwnLabels(strip)
  );
}

/**
 * Long labels run on over blank columns, up to figures that have no other labels.
 *
 *                      |  |  |  |  | 2024
 *     Cash at the bank |  |  |  |  | 40
 */
function followsLongLabels({ first, previous, strip }: Gutter): boolean {
  const figures = strip.rows.filter(hasFigures);
  const areLabels = !first.rows.some(hasFigures) && !previous.rows.some(hasFigures);
  if (!areLabels || figures.length < MIN_LIST_ITEMS || !most(figures, ({ cells }) => isFigure(cells[0]!))) return false;
  return continueIn(figures, first, previous) && Math.abs(strip.region.lastTop - previous.region.lastTop) <= 1;
}

/**
 * A column holds the names of sections, here and there along the strip.
 *
 *     Coast
 *           |  | North | 1
 *     Inland
 *           |  | East  | 3
 */
function namesSections({ first: { rows: labels }, strip }: Gutter): boolean {
  const { region, rows } = strip;
  const isAlong = ({ top }: Row): boolean => top >= region.top(0) - 2 && top <= region.lastTop + 2;
  const isList = most(labels, ({ top }) => labels.some((other) => other.top === top + 1));
  if (isList || !labels.every(isAlong) || areRemarks(labels)) return false;
  return labels.length > 1 ? labels.length < region.length : !hasCellIn(labels[0]!.top, strip) && rows.length > 2;
}

/**
 * Under a blank corner, a column labels some rows of a strip that has no labels of its own.
 *
 *          |  | Mon | Tue
 *     Ann  |  | 4   | 5
 *          |  | 3   | 2
 */
function labelsSomeRows({ first, strip }: Gutter): boolean {
  const isAlong = first.region.top(0) > strip.region.top(0) && first.region.lastTop <= strip.region.lastTop + 1;
  return (
    isAlong &&
    first.region.top(0) <= strip.region.top(0) + 2 &&
    !areRemarks(first.rows) &&
    !hasOwnLabels(strip) &&
    !isSingleColumn(strip)
  );
}

/**
 * So far the table has only columns of labels. They need a strip whose rows are theirs.
 *
 *     North |  | 12 | 14
 *     South |  | 9  | 11
 */
function completesLabels(gutter: Gutter): boolean {
  const { first, previous, strip, isSpaced } = gutter;
  const isOneColumn = !isSpaced && isSingleColumn(first);
  if (isOneColumn && (namesSections(gutter) || labelsSomeRows(gutter))) return true;
  if (!continueIn(pickBody(strip), first, previous)) return false;
  const coversRows = continueIn(previous.rows, strip);
  if (hasOwnLabels(strip))
    return coversRows && (isOneColumn || isSpaced) && previous.region.lastTop === strip.region.lastTop;
  if (strip.rows.some(hasValues)) return coversRows || isSingleColumn(previous) || isSpaced;
  // Two short columns of words are more likely two addresses or lists.
  return coversRows && !(isOneColumn && isSingleColumn(strip) && strip.rows.length <= MAX_ADDRESS_ROWS);
}

/**
 * A column that is named and formatted like the others, but still empty.
 *
 *     **Shop** | **Units** |  | **Remarks**
 *     North    | 1
 */
function isEmptyColumn({ previous, strip }: Gutter): boolean {
  const [name, ...body] = strip.rows;
  const header = previous.rows.find(({ top }) => top === name!.top);
  if (body.length > 0 || !header || hasValues(name!) || hasFigures(header) || hasSingleCell(header)) return false;
  return (
    (previous.region.sheet.isUnformatted || isBold(header) || isShaded(header)) &&
    strip.left === previous.right + 2 &&
    !isRemark(name!.cells[0]!.text) &&
    name!.cells[0]!.style === header.cells.at(-1)!.style
  );
}

/**
 * Subtotals often have a column of their own, in rows with no other figure.
 *
 *     Rent  | 100
 *     Wages | 300
 *     Costs |     |  | 400
 */
function holdsSubtotals({ first, strip }: Gutter, figures: Row[]): boolean {
  const body = pickBody(strip);
  const lacksFigures = ({ top }: Row): boolean =>
    top <= first.rows.at(-1)!.top && !figures.some((row) => row.top === top);
  const isColumn = body.length > 1 || strip.region.lastTop === first.region.lastTop;
  return isColumn && strip.region.lastTop > figures[0]!.top && most(body, lacksFigures);
}

/** Whether the strip has a name in the table's header. */
function isNamed({ first, previous, strip }: Gutter, figures: Row[]): boolean {
  const top = strip.region.top(0);
  return top < figures[0]!.top && hasCellIn(top, first, previous);
}

/** Whether the strip ends with the table or with its figures, or is too long to tell. */
function endsAlike({ previous, strip: { region } }: Gutter, figures: Row[]): boolean {
  const end = Math.min(previous.region.lastTop, figures.at(-1)!.top);
  return Math.abs(region.lastTop - end) <= 1 || region.length > SAMPLE_ROWS;
}

/**
 * So far the table has the rows of `figures`. A strip with no labels of its own adds to them, if it keeps to them.
 *
 *     North | 12 |  | 4.5 | up
 *     South | 9  |  | 3.1 | down
 */
function completesFigures(gutter: Gutter, figures: Row[]): boolean {
  const { first, previous, strip, isSpaced } = gutter;
  const body = pickBody(strip);
  if (!continueIn(body, first, previous)) return false;
  const coversRows = continueIn(figures, strip);
  if (hasOwnLabels(strip)) return coversRows && isSpaced && !body.some(hasFigures);
  if (body.some(hasValues)) {
    // A short summary beside a table is solid. A column of the table that is seldom filled has holes.
    const isSparseColumn = isNamed(gutter, figures) && (endsAlike(gutter, figures) || strip.region.hasGaps);
    return coversRows || isSparseColumn || holdsSubtotals(gutter, figures);
  }
  const areComments = areRemarks(body) && !isNamed(gutter, figures);
  return coversRows && endsAlike(gutter, figures) && !areComments;
}

/** Whether a single column stands exactly one blank column after another strip. */
const isSpacedColumn = (strip: Strip | undefined, before: Strip): strip is Strip =>
  strip !== undefined && countColumns(strip) === 1 && strip.left === before.right + 2;

/**
 * A column that is seldom filled has a name in the header, and so has the spaced column after it.
 *
 *     Project |  | Filed |  | Status
 *     Mill    |  |       |  | open
 */
function isBetweenSpacedNames({ first, previous, strip }: Gutter, next: Strip): boolean {
  const top = strip.region.top(0);
  const isInHeader = !hasFigures(strip.rows[0]!) && hasCellIn(top, first, previous) && hasCellIn(top, next);
  return isInHeader && strip.region.lastTop <= previous.region.lastTop;
}

/**
 * In a table that has a blank column between all its others, any column that keeps to its rows is one more.
 *
 *     Project |  | Filed |  | Status
 *     Mill    |  | May   |  |
 *     Dock    |  |       |  | open
 */
function followsSpacing(gutter: Gutter, next?: Strip): boolean {
  const { first, previous, strip, isSpaced } = gutter;
  const isNextSpaced = isSpacedColumn(next, strip);
  if (!isSpacedColumn(strip, previous) || !(isSpaced || isNextSpaced)) return false;
  if (isNextSpaced && isBetweenSpacedNames(gutter, next)) return true;
  const startsAtTop = strip.region.top(0) <= previous.region.top(0) + 1;
  const keepsToRows = most(strip.rows, ({ top }) => hasCellIn(top, first, previous));
  return keepsToRows && (startsAtTop || countColumns(previous) === 1);
}

/** The rows that have figures beside their labels. The fullest of the nearest strips stands for them all. */
function findFigureRows(group: Strip[]): Row[] {
  const isValue = (cell: Cell): boolean => isFigure(cell) && cell.left > group[0]!.left;
  const lists = group.slice(-3).map(({ rows }) => rows.filter(({ cells }) => cells.some(isValue)));
  return lists.reduce((fullest, rows) => (rows.length >= fullest.length ? rows : fullest));
}

/** Whether a strip belongs to the table whose strips so far are `group`. */
export function completesTable(group: Strip[], strip: Strip, next?: Strip): boolean {
  const first = group[0]!;
  const previous = group.at(-1)!;
  const gutter = { first, previous, strip, isSpaced: group.length > 1 };
  if (strip.region.sheet.countColumnsBetween(previous.right, strip.left) > MAX_SPACER_COLUMNS)
    return mirrorsRows(gutter) || followsLongLabels(gutter);
  if (endsEarly(gutter) || areUnequalLists(gutter) || repeatsKey(gutter)) return false;
  if (sharesGaps(gutter) || isEmptyColumn(gutter) || sharesHeaderAndEnd(gutter) || followsKeyColumns(gutter))
    return true;
  if (followsSpacing(gutter, next)) return true;
  const figures = findFigureRows(group);
  return figures.length > first.rows.length / 10 ? completesFigures(gutter, figures) : completesLabels(gutter);
}
