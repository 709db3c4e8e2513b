// Figures can head columns too: 1, 2, 3 or (1), (2), (3) under the names, or a scale such as 10, 20, 30 in their place.
import { type Cell, contentOf, isFigure, isWord } from '../cells/cell';
import { isOutOfScale } from '../cells/contrast';
import { count, most } from '../../../counting';
import { cellAt, isBold, type Row, standsOut } from '../cells/row';
import { MIN_SCALE_LENGTH } from '../thresholds';

const toNumber = (cell: Cell): number =>
  Math.abs(cell.text === '' ? cell.number : Number(cell.text.replace(/[()]/g, '')));

const listNumbers = ({ cells }: Row): number[] => cells.filter(isFigure).map(toNumber);

/** Days, weeks and months start again at 1. */
const startsAgain = (last: number, next: number): boolean =>
  next === 1 && /^(?:12|2[89]|3[01]|5[23])$/.test(String(last));

/** A hidden or a dropped column may leave one step out. */
function risesEvenly(numbers: number[]): boolean {
  const steps = numbers
    .slice(1)
    .map((number, index) => (startsAgain(numbers[index]!, number) ? 1 : number - numbers[index]!));
  const even = count(steps, (step) => Math.abs(step - steps[0]!) < 1e-9);
  return steps.length > 1 && steps.every((step) => step > 0) && even >= 0.8 * steps.length;
}

/**
 * Whether numbers stand over a column of names, and not over a few words for missing answers. Names come first, or
 * after a count of the records, or they fill a long column.
 */
function standsOverNames(row: Row, body: Row[]): boolean {
  const isCounted = body.slice(0, 3).every(({ cells }, place) => toNumber(cells[0]!) === place + 1);
  const isOverWords = ({ left }: Cell): boolean => most(body, (record) => cellAt(record, left)?.type === 'word');
  const names = row.cells.filter((cell) => isFigure(cell) && isOverWords(cell));
  return names.length > 0 && (names[0] === row.cells[0] || isCounted || body.length >= MIN_SCALE_LENGTH);
}

const rises = (numbers: number[]): boolean => numbers.every((number, at) => at === 0 || number > numbers[at - 1]!);

/**
 * Figures that rise where those under them do not, or that are round and of another size. The corner may hold anything.
 *
 *     Item  | 100 | 250 | 500
 *     Flyer | 0.5 | 0.4 | 0.3
 */
function areClasses(row: Row, body: Row[]): boolean {
  const listValues = ({ cells }: Row): number[] =>
    cells.filter((cell) => isFigure(cell) && cell.left > body[0]!.left).map(({ number }) => number);
  const numbers = listValues(row);
  if (numbers.length < 3 || body.length < 2 || !rises(numbers)) return false;
  if (!body.some((record) => rises(listValues(record).slice(0, numbers.length))))
    return numbers.length >= MIN_SCALE_LENGTH || isOutOfScale(row, body);
  return numbers.every((number) => number === Number(number.toPrecision(2))) && isOutOfScale(row, body);
}

/**
 * Sorted figures, and then a name over a column of figures, as in a pivot table. No header above names their columns.
 *
 *     Sum of sales | Month
 *     Product      | 7  | 9  | Grand total
 *     Ale          | 10 | 20 | 30
 */
function endsInName(row: Row, body: Row[], header: Row | undefined): boolean {
  const last = row.cells.at(-1)!;
  if (!isWord(last) || /^\p{Ll}/u.test(last.text) || (header && cellAt(header, last.left)?.left === last.left))
    return false;
  const numbers = listNumbers(row);
  const isOverFigures = body.length > 1 && body.every((record) => cellAt(record, last.left)?.type === 'figure');
  return isOverFigures && numbers.length > 1 && rises(numbers);
}

/** `2023.12`, `2024.1` for October, `202403` */
const MONTH_NUMBER = /^(?:19|20)\d\d(?:\.?(?:0[1-9]|1[012])|\.1)(?!\d)/;

/** Figures that are months, each other than the one before it. */
const areMonths = ({ cells }: Row): boolean =>
  cells.every(
    (cell, place) => !isFigure(cell) || (MONTH_NUMBER.test(contentOf(cell)) && !cell.equals(cells[place - 1])),
  );

/**
 * Among the units under a header, a scale may be a figure.
 *
 *     Land | Gäste | Anteil
 *          | 1 000 | %
 */
export function statesScale(row: Row | undefined, next: Row | undefined): boolean {
  if (!row || !next || row.figures === 0 || row.left <= next.left || next.figures < 2) return false;
  const isUnit = (cell: Cell): boolean =>
    isWord(cell) ? cellAt(next, cell.left)?.type === 'figure' : /^1[\s.,]?000$/.test(contentOf(cell));
  // Plain numbers alone may be an opening balance.
  const isTypeset = ({ text, left, right }: Cell): boolean => text !== '' || right > left;
  return row.cells.every(isUnit) && row.cells.some(isTypeset) && cellAt(row, next.right) !== undefined;
}

/** `body` is the rows of values under `row`, and `header` the row of names over it. */
export function numbersColumns(row: Row, body: Row[], header?: Row): boolean {
  const isFirstRow = !header;
  if (row.figures > 1 && endsInName(row, body, header)) return true;
  if (row.figures < 3) return false;
  if (isFirstRow && areClasses(row, body)) return true;
  const next = body[0]!;
  if (areMonths(row) && !(next.figures > 0 && areMonths(next))) return true;
  const numbers = listNumbers(row);
  if (!risesEvenly(numbers) || (risesEvenly(listNumbers(next)) && !(isBold(row) && !isBold(next)))) return false;
  const label = cellAt(row, next.left);
  if (!label) return true;
  if (!isFirstRow && numbers[1] !== numbers[0]! + 1 && !startsAgain(numbers[0]!, numbers[1]!)) return false;
  if (row.cells.filter(isFigure).every(({ text }) => text.startsWith('('))) return true;
  const countsFromOne = numbers[0] === 1 && numbers.at(-1) === numbers.length;
  if (isWord(label))
    return numbers.length >= MIN_SCALE_LENGTH || (isFirstRow && (countsFromOne || standsOut(row, next)));
  return standsOverNames(row, body) || !isFigure(next.cells[0]!) || standsOut(row, next);
}
