// A blank column is a spacer if what follows it completes the rows before it, and does not stand on its own.
import { cellFrom, lineFrom } from '@eparse/workbook';
import { dataRowsOf, profileOf, widthOf } from '../cells/columns';
import type { Region } from '../cells/region';
import {
  cellAt,
  contentOf,
  count,
  hasFigures,
  hasValues,
  isBold,
  isFigure,
  isFilled,
  isLone,
  most,
  type Row,
} from '../cells/row';
import { isRemark } from '../cells/wording';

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

const endOf = ({ region }: Strip): number => region.top(region.length - 1);
const isRemarked = ({ cells }: Row): boolean => isRemark(cells[0]!.text);
const bodyOf = ({ rows }: Strip): Row[] => (rows.some(hasFigures) ? rows.filter(hasFigures) : rows);

/** Whether the rows start with labels, perhaps after an id, and go on, as a whole table's do. */
function hasOwnLabels({ rows }: Strip): boolean {
  const body = dataRowsOf(rows);
  const columns = [...profileOf(body)];
  const place = columns[0]![1] === 'figure' && columns[1]?.[1] === 'word' ? 1 : 0;
  const [column, role] = columns[place]!;
  if (role === 'figure' || place === columns.length - 1) return false;
  const labels = body.filter((row) => !isLone(row)).flatMap((row) => cellAt(row, column) ?? []);
  // A column of units or currency signs has only one or two texts.
  const distinct = new Set(labels.map(contentOf)).size;
  return 2 * labels.length > body.length && (distinct > 2 || 2 * distinct > body.length);
}

/** Whether a column holds the names of groups or sections, here and there along the strip. */
function namesSections({ rows: labels }: Strip, strip: Strip): boolean {
  const { region, rows } = strip;
  const isAlong = ({ top }: Row): boolean => top >= rows[0]!.top - 2 && top <= endOf(strip) + 2;
  const isList = most(labels, ({ top }) => labels.some((other) => other.top === top + 1));
  if (isList || !labels.every(isAlong) || most(labels, isRemarked)) return false;
  return labels.length > 1 ? labels.length < region.length : shareIn(labels, strip) === 0 && rows.length > 2;
}

/** So far the table has only columns of labels. */
function completesLabels(first: Strip, previous: Strip, strip: Strip): boolean {
  const isColumn = first === previous && widthOf(first.rows) === 1;
  if (isColumn && namesSections(first, strip)) return true;
  if (shareIn(bodyOf(strip), first, previous) < NEARLY_ALL) return false;
  const isEven = shareIn(previous.rows, strip) >= NEARLY_ALL;
  if (hasOwnLabels(strip)) return isEven && (isColumn || first !== previous) && endOf(previous) === endOf(strip);
  if (strip.rows.some(hasValues)) return isEven || widthOf(previous.rows) === 1 || first !== previous;
  // Two short columns of words are more likely two addresses or lists.
  return isEven && (!isColumn || strip.rows.length > LONGEST_ADDRESS || widthOf(strip.rows) > 1);
}

/** A column that is named and formatted like the others, but still empty. */
function isEmptyColumn(previous: Strip, { rows }: Strip): boolean {
  const header = previous.rows.find(({ top }) => top === rows[0]!.top);
  if (rows.length > 1 || !header || hasValues(rows[0]!) || isLone(header)) return false;
  return (isBold(header) || isFilled(header)) && rows[0]!.cells[0]!.style === header.cells.at(-1)!.style;
}

/** So far the table has the rows of `figures`. */
function completesFigures(first: Strip, previous: Strip, strip: Strip, figures: Row[]): boolean {
  const body = bodyOf(strip);
  if (shareIn(body, first, previous) < NEARLY_ALL) return false;
  const covers = shareIn(figures, strip) >= NEARLY_ALL;
  // A table that has had one spacer may have another before its last columns of words.
  if (hasOwnLabels(strip)) return covers && first !== previous && !body.some(hasFigures);

  const top = strip.rows[0]!.top;
  const isHeaded = top < figures[0]!.top && fills(first.region, top, first.left, previous.right);
  const endsAlike =
    Math.abs(endOf(strip) - Math.min(endOf(previous), figures.at(-1)!.top)) <= 1 ||
    strip.region.length > strip.rows.length;
  if (!body.some(hasValues))
    return (covers && endsAlike && (isHeaded || !most(body, isRemarked))) || isEmptyColumn(previous, strip);
  // Subtotals often have a column of their own, in rows with no other figure.
  const lacksFigures = (row: Row): boolean =>
    row.top <= first.rows.at(-1)!.top && !figures.some((other) => other.top === row.top);
  const areSubtotals =
    endOf(strip) > figures[0]!.top && (body.length > 1 || endOf(strip) === endOf(first)) && most(body, lacksFigures);
  const hasHoles = endOf(strip) - top >= strip.region.length;
  return covers || areSubtotals || (isHeaded && (endsAlike || hasHoles));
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
