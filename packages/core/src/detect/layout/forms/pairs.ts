// A form has labels and values in several pairs of columns, and no header.
//
//     Asset  | Band saw | Kind         | Machine
//     Bought | 1.4.19   | Years of use | 12
import { endsInColon, isProse } from '../../../cell-text/wording';
import { type Cell, isFigure, isWord } from '../cells/cell';
import type { Row } from '../cells/row';
import { MAX_FORM_PAIRS, MAX_SPACER_COLUMNS } from '../thresholds';

/** A label, and the value beside it unless that is left blank. */
export interface Pair {
  label: Cell;
  value: Cell | undefined;
  /** The column of the value, or of the unit after it. */
  right: number;
}

/** Whether a label is set off from its value by a colon, bold type or a fill. */
export function isMarked({ label, value }: Pair): boolean {
  if (endsInColon(label.text)) return true;
  const { bold, fill } = label.style;
  return (bold && !value?.style.bold) || (fill !== '' && fill !== value?.style.fill && !value?.style.bold);
}

/** A short word right after a figure, with no value after it. */
const isUnitOf = (value: Cell, cell: Cell, next: Cell | undefined): boolean =>
  !isWord(value) &&
  !isFigure(cell) &&
  cell.left === value.right + 1 &&
  /^[^\s:：]{1,5}$/.test(cell.text) &&
  (next ? isWord(next) && !/^\p{Lu}\p{Ll}{2}/u.test(cell.text) : !/^\p{Lu}\p{Ll}/u.test(cell.text));

/** The row's cells as pairs, or undefined if they are none. A word in one of `labelColumns` may follow a blank value. */
export function toPairs({ cells }: Row, labelColumns: Set<number>): Pair[] | undefined {
  if (cells.length > 2 * MAX_FORM_PAIRS) return undefined;
  const pairs: Pair[] = [];
  // A cell that is merged down the left side names a group of rows.
  const hasGroup = cells.length % 2 === 1 && cells[0]!.bottom > cells[0]!.top;
  for (let place = Number(hasGroup); place < cells.length; place++) {
    const label = cells[place]!;
    if (!isWord(label) || isProse(label.text)) return undefined;
    const next = cells[place + 1];
    const blanks = next ? next.left - label.right - 1 : Infinity;
    const isNextLabel =
      next !== undefined &&
      isWord(next) &&
      (endsInColon(next.text) || (blanks > 0 && (labelColumns.has(next.left) || next.style.bold)));
    const value = isNextLabel || blanks > MAX_SPACER_COLUMNS ? undefined : next;
    const unit = value && cells[place + 2];
    const hasUnit = unit !== undefined && !labelColumns.has(unit.left) && isUnitOf(value!, unit, cells[place + 3]);
    const pair = { label, value, right: hasUnit ? unit.left : (value ?? label).left };
    if (value ? value.bottom < label.bottom : !isMarked(pair) && !labelColumns.has(label.left)) return undefined;
    pairs.push(pair);
    if (value) place += 1 + Number(hasUnit);
  }
  return pairs;
}

/** The columns in which the rows with no blank value have their labels. */
export function findLabelColumns(rows: Row[]): Set<number> {
  const columns = new Set<number>();
  for (const { cells } of rows)
    if (cells.length % 2 === 0 && cells.every((cell, place) => place % 2 === 1 || isWord(cell)))
      for (let place = 0; place < cells.length; place += 2) columns.add(cells[place]!.left);
  return columns;
}
