// A sparse row over a header is either its upper part, which groups the columns, or a caption that only stands there.
import { LAST_INDEX } from '@eparse/workbook/internal';
import { type Cell, isFigure, isWord } from '../cells/cell';
import { ColumnTypes, pickDataRows } from '../cells/column-types';
import { spansNames } from '../cells/contrast';
import { most } from '../../../counting';
import { findLeftmost, findRightmost } from '../cells/extent';
import { cellAt, hasSeveralCells, hasSingleCell, isBold, isShaded, type Row } from '../cells/row';
import { endsInColon, isBracketed, isProse, isRemark, startsNote } from '../../../cell-text/wording';

/** The columns of a table. In one of words alone, all but the first count as values. */
export interface Shape {
  left: number;
  right: number;
  firstValue: number;
  lastValue: number;
}

export function measureShape(rows: Row[]): Shape {
  const types = new ColumnTypes(pickDataRows(rows));
  const columns = types.columns.slice(1);
  const values = columns.filter((column) => types.at(column) !== 'word');
  const headed = values.length > 0 ? values : columns;
  return {
    left: findLeftmost(rows),
    right: findRightmost(rows),
    firstValue: headed[0] ?? LAST_INDEX,
    lastValue: headed.at(-1) ?? -1,
  };
}

export const cellsOverValues = ({ cells }: Row, shape: Shape): Cell[] =>
  cells.filter(({ left, right }) => left > shape.left && left <= shape.lastValue && right >= shape.firstValue);

const sharesFill = (row: Row, header: Row): boolean =>
  isShaded(header) && row.cells.every(({ style }) => style.fill !== '');

/** Whether a row lacks the fill or the bold type of the header. */
function isPlainer({ cells }: Row, header: Row): boolean {
  if (isShaded(header)) return cells.every(({ style }) => style.fill === '');
  return isBold(header) && cells.every(({ style }) => !style.bold);
}

const isOutsideFrame = ({ cells }: Row, header: Row): boolean =>
  header.cells.every(({ style }) => style.borderTop) &&
  !cells.some(({ style }) => style.borderTop || style.borderBottom || style.borderLeft);

/** `Of which:`, merged over names, is a group. */
const isNote = (cell: Cell, header: Row): boolean =>
  startsNote(cell.text) && !(endsInColon(cell.text) && spansNames(cell, header));

/** `Table 1 Goods by value` */
const NUMBERED_TITLE = /^\p{L}+\.? \d\d?[\w.]{0,4} \p{Lu}\S* \S/u;

/** A title with its date, its unit or its translation at the other end of the row. */
function isCaptionPair(row: Row, header: Row, group: Cell, shape: Shape): boolean {
  const corner = row.cells[0]!;
  if (row.cells.some((cell) => isNote(cell, header))) return true;
  if (!cellAt(header, corner.left)) return false;
  return (
    isPlainer(row, header) ||
    NUMBERED_TITLE.test(corner.text) ||
    (corner.right >= shape.firstValue && !spansNames(corner, header)) ||
    (row.cells.some(({ text }) => isProse(text)) && !sharesFill(row, header)) ||
    corner.style.fontSize > group.style.fontSize ||
    corner.style.bold !== group.style.bold
  );
}

/** A long name may be broken over several rows, each set like the last. */
function isBrokenName({ text, left, style }: Cell, header: Row): boolean {
  const under = cellAt(header, left)?.style;
  const isSetAlike = style.bold && under?.bold === true && under.align === style.align && !under.borderTop;
  return isSetAlike && !/[\d(]/.test(text) && !isProse(text);
}

/** Whether the only cell over the values names them, and is no title, unit or page number. */
function isOnlyGroup(row: Row, header: Row, group: Cell, shape: Shape): boolean {
  const { text, left, right, style } = group;
  if (isNote(group, header) || (isFigure(group) && hasSeveralCells(row))) return false;
  if (sharesFill(row, header)) return true;
  if (isOutsideFrame(row, header)) return false;
  if (spansNames(group, header)) {
    const isTitle = isProse(text) && right - left > 0.8 * (shape.right - shape.left) && !style.borderBottom;
    return !isTitle && !(isBracketed(text) && isPlainer(row, header));
  }
  if (hasSeveralCells(row) && !cellAt(header, row.left)) return true;
  if (left === shape.right) return hasSingleCell(row) && isBrokenName(group, header);
  const isCentredTitle = hasSingleCell(row) && left > shape.firstValue && text.split(' ').length > 3;
  return !(isPlainer(row, header) || isProse(text) || isBracketed(text) || isCentredTitle);
}

/** A rule over a short text, with none between it and the header, is the table's top rule. */
function liesUnderTopRule({ cells }: Row, header: Row): boolean {
  const { style, text } = cells[0]!;
  const isRuledBelow =
    most(header.cells, (cell) => cell.style.borderBottom) && !header.cells.some((cell) => cell.style.borderTop);
  return isRuledBelow && style.borderTop && !style.borderBottom && !isRemark(text);
}

export const areSetAlike = ({ style: a }: Cell, { style: b }: Cell): boolean =>
  a.bold === b.bold && a.fill === b.fill && a.fontSize === b.fontSize;

export const goesOn = ({ text }: Cell, header: Row): boolean =>
  /^\p{Ll}/u.test(text) && /^\p{Lu}/u.test(header.cells[0]!.text);

/**
 * A word or two right over a name, and set like it, is that name's first line.
 *
 *          | Planned |
 *     Site | start   | Owner
 */
function startsNames({ cells }: Row, header: Row): boolean {
  return cells.every((cell) => {
    const name = cellAt(header, cell.left);
    // A word over the last column is more often a unit or a date, unless the name under it goes on in lower case.
    const isOverName =
      name !== undefined &&
      name.left > header.left &&
      name.right === cell.right &&
      (name.right < header.right || goesOn(name, header));
    return isOverName && isWord(cell) && /^[^\s:：(（]+( [^\s:]+)?$/.test(cell.text) && areSetAlike(name, cell);
  });
}

/**
 * Several names in boxes, over a header in boxes.
 *
 *     │ Order      │ Result │
 *     │ No. │ Date │ Status │
 */
function areRuledGroups(row: Row, header: Row): boolean {
  const isRuledName = ({ style, text }: Cell): boolean => style.borderTop && style.borderBottom && !isRemark(text);
  return hasSeveralCells(row) && row.cells.every(isRuledName) && header.cells.every(({ style }) => style.borderBottom);
}

/** Whether a sparse row belongs to the header whose top row so far is `header`, `gap` blank rows further down. */
export function joinsHeader(row: Row, header: Row, gap: number, shape: Shape): boolean {
  if (row.bottom >= header.top) return hasSeveralCells(row) || row.left > shape.left || row.right < shape.right;
  if (gap === 0 && (liesUnderTopRule(row, header) || areRuledGroups(row, header) || startsNames(row, header)))
    return true;
  const groups = cellsOverValues(row, shape);
  const group = groups[0];
  if (!group || gap > 1 || row.cells.at(-1)!.left > shape.right) return false;
  const hasCorner = group !== row.cells[0];
  if (gap === 1) {
    const isRuledGroup =
      spansNames(group, header) &&
      (group.style.borderBottom ||
        sharesFill(row, header) ||
        (isWord(group) && group.left >= shape.firstValue && !group.text.includes(' ')));
    return !hasCorner && !groups.some(({ text }) => isRemark(text)) && (groups.length > 1 || isRuledGroup);
  }
  if (hasCorner && !(group.type === 'period' && spansNames(group, header)) && isCaptionPair(row, header, group, shape))
    return false;
  return groups.length > 1 || isOnlyGroup(row, header, group, shape);
}
