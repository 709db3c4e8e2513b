// Whether a row could head some columns, or only fill them.
import { type Cell, isFigure, isMark, numberOf } from './cell';
import type { ColumnTypes } from './column-types';
import { count, most } from '../../../counting';
import { cellAt, hasFigures, type Row } from './row';
import { MIN_CAPITAL_NAMES, MIN_SCALE_RATIO } from '../thresholds';

export interface Contrast {
  /** Cells that could head their column but not fill it: a word over figures or dates, a year over figures. */
  unlike: Cell[];
  /** Figures and dates in columns of their own type. */
  alike: Cell[];
}

export function contrast(row: Row, types: ColumnTypes): Contrast {
  const unlike: Cell[] = [];
  const alike: Cell[] = [];
  for (let index = 0; index < row.cells.length; index++) {
    const cell = row.cells[index]!;
    const column = types.at(cell.left, cell.right);
    if (column === undefined || column === 'word' || isMark(cell)) continue;
    const fits = cell.type === column || isFigure(cell) || (cell.type === 'period' && hasFigures(row));
    (fits ? alike : unlike).push(cell);
  }
  return { unlike, alike };
}

/** The share of the columns of values that the rows give a name to. */
export function shareNamed(rows: Row[], types: ColumnTypes): number {
  const { valueColumns } = types;
  const named = new Set<number>();
  for (const row of rows)
    for (const { left, right } of contrast(row, types).unlike)
      for (let column = left; column <= right; column++) named.add(column);
  return count(valueColumns, (column) => named.has(column)) / Math.max(1, valueColumns.length);
}

/** Whether most figures of a row are far larger or far smaller than all under them, as sums, rates and classes are. */
export function isOutOfScale({ cells }: Row, body: Row[]): boolean {
  return most(cells.filter(isFigure), (cell) => {
    const below = body.flatMap((row) => cellAt(row, cell.left) ?? []);
    const sizes = below.map((other) => Math.abs(numberOf(other) / numberOf(cell))).filter((size) => size > 0);
    return sizes.length > 1 && (Math.max(...sizes) <= 1 / MIN_SCALE_RATIO || Math.min(...sizes) >= MIN_SCALE_RATIO);
  });
}

/** Words for missing figures are few, or have no capital. */
export const areCapitalNames = (cells: Cell[]): boolean =>
  cells.length >= MIN_CAPITAL_NAMES &&
  new Set(cells.map(({ text }) => text).filter((text) => /^\p{Lu}/u.test(text))).size === cells.length;

/** Whether a cell's column holds the same thing in one of the rows. */
export const recursIn = (rows: Row[], cell: Cell): boolean => rows.some((row) => cell.equals(cellAt(row, cell.left)));

/** A text with digits or an `@`, reduced to its form: `125-129` and `19.2-19.5` give `9-9`, and `AB-12` gives `a-9`. */
const toPattern = (cell: Cell | undefined): string | undefined =>
  cell?.type === 'word' && /[\d@]/.test(cell.text)
    ? cell.text.replace(/(\d[\d.,]*)|\p{L}[\p{L} .]*/gu, (_, digits) => (digits ? '9' : 'a')).replaceAll(' ', '')
    : undefined;

/** Whether a code, a span or an address has the same form as the cell above it in a record. */
export function looksLikeAbove(cell: Cell, record: Row): boolean {
  const pattern = toPattern(cell);
  return pattern !== undefined && pattern === toPattern(cellAt(record, cell.left));
}

/** Words in the place of figures (`no data`) come again in their row or in the rows around it. Names do not. */
export const areNames = (cells: Cell[], around: Row[]): boolean =>
  (cells.length === 1 || !cells.every((cell) => cell.equals(cells[0]))) &&
  !most(cells, (cell) => recursIn(around, cell));

/** Whether a merged cell stands over several cells of a row. */
export const spansNames = (group: Cell, { cells }: Row): boolean =>
  group.right > group.left && count(cells, ({ left }) => left >= group.left && left <= group.right) > 1;
