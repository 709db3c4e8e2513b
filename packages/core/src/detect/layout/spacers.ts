// A blank column is a spacer if what follows it completes the rows before it, and does not stand on its own.
import { cellFrom, lineFrom } from '@eparse/workbook';
import { dataRowsOf, profileOf, widthOf } from './columns';
import type { Region } from './region';
import { contentOf, count, hasFigures, hasValues, isFigure, isLone, most, type Row } from './row';
import { isRemark } from './wording';

const WIDEST_SPACER = 3;
const LONGEST_ADDRESS = 8;
/** The share of rows that counts as all of them, but for some sections and totals. */
const NEARLY_ALL = 0.75;

/** A run of columns in use. */
export interface Strip {
  region: Region;
  left: number;
  right: number;
  /** Its first rows. */
  rows: Row[];
}

/** Whether a row of the sheet has a cell from one column through another. */
function fills({ ink: { grid } }: Region, row: number, left: number, right: number): boolean {
  const line = lineFrom(grid, row);
  if (grid.rows[line] !== row) return false;
  const cell = cellFrom(grid, line, left);
  return cell < grid.starts[line + 1]! && grid.columns[cell]! <= right;
}

/** The share of `rows` that have a cell in the strips from `first` through `last`. */
const shareIn = (rows: Row[], first: Strip, last = first): number =>
  count(rows, ({ top }) => fills(first.region, top, first.left, last.right)) / rows.length;

const bodyOf = ({ rows }: Strip): Row[] => (rows.some(hasFigures) ? rows.filter(hasFigures) : rows);

/** Whether the rows start with labels that tell them apart and go on, as a whole table's do. */
function hasOwnLabels({ rows }: Strip): boolean {
  const body = dataRowsOf(rows);
  const [first, ...others] = profileOf(body).values();
  if (others.length === 0 || first === 'figure') return false;
  const labels = body.filter((row) => !isLone(row)).map(({ cells }) => contentOf(cells[0]!));
  return 2 * new Set(labels).size > body.length;
}

/** Whether a column holds the names of groups or sections, here and there along the strip. */
function namesSections({ rows: labels }: Strip, strip: Strip): boolean {
  const { rows } = strip;
  const isAlong = ({ top }: Row): boolean => top >= rows[0]!.top - 2 && top <= rows.at(-1)!.top + 2;
  const isList = most(labels, ({ top }) => labels.some((other) => other.top === top + 1));
  if (isList || !labels.every(isAlong) || most(labels, ({ cells }) => isRemark(cells[0]!.text))) return false;
  return labels.length > 1 ? labels.length < rows.length : shareIn(labels, strip) === 0 && rows.length > 2;
}

function completesLabels(first: Strip, previous: Strip, strip: Strip): boolean {
  const isColumn = first === previous && widthOf(first.rows) === 1;
  if (isColumn && namesSections(first, strip)) return true;
  if (shareIn(bodyOf(strip), first, previous) < NEARLY_ALL) return false;
  const isEven = shareIn(previous.rows, strip) >= NEARLY_ALL;
  if (hasOwnLabels(strip))
    return (
      isColumn &&
      isEven &&
      shareIn(strip.rows, first) >= NEARLY_ALL &&
      previous.rows.at(-1)!.top === strip.rows.at(-1)!.top
    );
  if (strip.rows.some(hasValues)) return isEven || widthOf(previous.rows) === 1 || first !== previous;
  // Two short columns of words are more likely two addresses or lists.
  return (
    isEven &&
    (!isColumn ||
      strip.rows.length > LONGEST_ADDRESS ||
      (strip.region.frame.right < Infinity && widthOf(strip.rows) > 1))
  );
}

function completesFigures(first: Strip, previous: Strip, strip: Strip, figures: Row[]): boolean {
  const body = bodyOf(strip);
  if (shareIn(body, first, previous) < NEARLY_ALL) return false;
  const covered = shareIn(figures, strip);
  // A table that has had one spacer among its figures may have another before its last columns of words.
  if (hasOwnLabels(strip)) return first !== previous && !body.some(hasFigures) && covered >= NEARLY_ALL;
  const [top, bottom] = [strip.rows[0]!.top, strip.rows.at(-1)!.top];
  const endsAlike = strip.region.length > strip.rows.length || Math.abs(bottom - figures.at(-1)!.top) <= 1;
  const isHeaded = top < figures[0]!.top && fills(first.region, top, first.left, previous.right);
  if (!body.some(hasValues))
    return covered >= NEARLY_ALL && endsAlike && (isHeaded || !most(body, ({ cells }) => isRemark(cells[0]!.text)));
  // Subtotals often have a column of their own, in rows with no other figure.
  const holdsSubtotals = most(body, (row) => !figures.some(({ top }) => top === row.top));
  return covered >= NEARLY_ALL || (isHeaded && (endsAlike || covered > 0.3)) || holdsSubtotals;
}

/** Whether a strip belongs to the table whose strips so far are `group`. */
export function completes(group: Strip[], strip: Strip): boolean {
  const [first, previous] = [group[0]!, group.at(-1)!];
  if (strip.left - previous.right - 1 > WIDEST_SPACER) return false;
  const figuresOf = ({ rows }: Strip): Row[] =>
    rows.filter(({ cells }) => cells.some((cell) => isFigure(cell) && cell.left > first.left));
  // The fullest of the nearest strips stands for them all.
  const figures = group
    .slice(-3)
    .map(figuresOf)
    .reduce((a, b) => (b.length >= a.length ? b : a));
  return figures.length > first.rows.length / 10
    ? completesFigures(first, previous, strip, figures)
    : completesLabels(first, previous, strip);
}
