// Figures can be the names of columns: classes, years, months, or the keys of a pivot table.
import { count } from '../../../counting';
import { type Cell, contentOf, isFigure, isWord, numberOf } from '../cells/cell';
import { isOutOfScale } from '../cells/contrast';
import { cellAt, hasFigures, hasValues, type Row, standsOut } from '../cells/row';
import { MIN_SCALE_LENGTH, MIN_YEAR_OF_ERA } from '../thresholds';
import { listNumbers, rises } from './sequences';

/**
 * Figures that rise where those under them do not, or that are round and of another size. The corner may hold anything.
 *
 *     Item  | 100 | 250 | 500
 *     Flyer | 0.5 | 0.4 | 0.3
 */
function areClasses(row: Row, body: Row[]): boolean {
  const listValues = ({ cells }: Row): number[] =>
    cells.filter((cell) => isFigure(cell) && cell.left > body[0]!.left).map(numberOf);
  const numbers = listValues(row);
  if (numbers.length < 3 || body.length < 2 || !rises(numbers)) return false;
  if (!body.some((record) => rises(listValues(record).slice(0, numbers.length))))
    return numbers.length >= MIN_SCALE_LENGTH || isOutOfScale(row, body);
  return numbers.every((number) => number === Number(number.toPrecision(2))) && isOutOfScale(row, body);
}

/**
 * Sorted figures beside a name over a column of figures, as in a pivot table. No header above names that column.
 *
 *     Sum of sales | Month
 *     Product      | 7  | 9  | Grand total
 *     Ale          | 10 | 20 | 30
 */
function standBesideName(row: Row, body: Row[], header: Row | undefined): boolean {
  const isName = (cell: Cell): boolean =>
    isWord(cell) &&
    cell.left > row.left &&
    !/^\p{Ll}/u.test(cell.text) &&
    !(header && cellAt(header, cell.left)?.left === cell.left) &&
    body.every((record) => cellAt(record, cell.left)?.type === 'figure');
  return body.length > 1 && row.cells.some(isName) && rises(listNumbers(row));
}

/** `<30`, `30-60`, `>60`: classes, of which the outer ones are open. */
const areBands = ({ cells }: Row): boolean =>
  cells.every((cell) => !isFigure(cell) || /^[<>≤≥]/.test(cell.text)) &&
  cells.some(({ text }) => /^\d+ ?[-–] ?\d+$/.test(text));

/** `2023.12`, `2024.1` for October, `202403`, `20240331` */
const MONTH_NUMBER = /^(?:19|20)\d\d(?:\.?(?:0[1-9]|1[012])(?:[0-3]\d)?|\.1)(?!\d)/;

/** Figures that are months, each other than the one before it. */
const areMonths = ({ cells }: Row): boolean =>
  cells.every(
    (cell, place) => !isFigure(cell) || (MONTH_NUMBER.test(contentOf(cell)) && !cell.equals(cells[place - 1])),
  );

/** Years before 1900 or after 2100, and successive ones of any calendar, which may drop their century. */
const YEAR_TESTS = [
  (numbers: number[]): boolean => numbers[0]! >= 1500 && numbers.at(-1)! <= 2200 && rises(numbers),
  (numbers: number[]): boolean =>
    numbers[0]! >= MIN_YEAR_OF_ERA &&
    numbers.every((year, place) => year === numbers[0]! + place || year === (numbers[0]! + place) % 100),
];

/** Under a header, rising amounts could be taken for years. Years that lie further apart must then be round. */
const MAX_STEP_UNDER_HEADER = 15;

function areYears({ cells }: Row, next: Row, header: Row | undefined): boolean {
  const numbers = cells.filter((cell) => cell.left > next.left && !isWord(cell)).map(numberOf);
  const jumps = (year: number, at: number): boolean =>
    year % 5 !== 0 && year - numbers[at - 1]! > MAX_STEP_UNDER_HEADER;
  if (header && numbers.some(jumps)) return false;
  return (
    numbers.length > 2 &&
    numbers.every(Number.isInteger) &&
    YEAR_TESTS.some((test) => test(numbers) && !test(listNumbers(next)))
  );
}

/**
 * Whether a header gives at least half the columns of a row's figures no name of their own. Under a corner and groups
 * of words, a row with a label is a record all the same.
 */
export function leavesUnnamed(header: Row, { cells, figures, left: first }: Row): boolean {
  if (header.left === first && isWord(cells[0]!) && !hasValues(header)) return false;
  const isUnnamed = ({ left }: Cell): boolean => {
    const name = cellAt(header, left);
    return !name || name.left < left || name.equals(cellAt(header, left - 1));
  };
  return 2 * count(cells.filter(isFigure), isUnnamed) >= figures;
}

/**
 * Under groups, figures beside a corner that is merged down. Or rates with no label, set as the names over them are.
 *
 *     Area | Men | ←  | Women | ←        **Gross** | **Tax**
 *     ↑    | 15  | 65 | 15    | 65                 | **0.2**
 */
function areSetIntoHeader(row: Row, body: Row[], header: Row): boolean {
  const next = body[0]!;
  if (row.left <= next.left) return false;
  if (header.cells[0]!.bottom === row.bottom && header.left < row.left) return leavesUnnamed(header, row);
  const areRates = row.cells.every((cell) => !isFigure(cell) || Math.abs(numberOf(cell)) < 1);
  return areRates && standsOut(row, next) && !standsOut(header, row) && isOutOfScale(row, body);
}

/** `body` is the rows of values under `row`, and `header` the row of names over it. */
export function areFigureNames(row: Row, body: Row[], header: Row | undefined): boolean {
  if (
    standBesideName(row, body, header) ||
    (areBands(row) && !areBands(body[0]!)) ||
    (header && areSetIntoHeader(row, body, header))
  )
    return true;
  if (row.figures < 3) return false;
  const next = body[0]!;
  if ((!header || leavesUnnamed(header, row)) && (areClasses(row, body) || areYears(row, next, header))) return true;
  return areMonths(row) && !(next.figures > 0 && areMonths(next));
}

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

/**
 * Figures that start names, which go on in the next line. Neither line has a label.
 *
 *     Year | Change
 *          | 3      | 12
 *          | months | months
 *     2024 | 0.4    | 3.1
 */
export function figuresStartNames(row: Row, [next, record]: Row[]): boolean {
  if (!record || next!.top !== row.top + 1 || !hasFigures(row) || hasFigures(next!) || !hasFigures(record))
    return false;
  const goesOn = (cell: Cell): boolean => cellAt(next!, cell.left)?.type === 'word' && Number.isInteger(numberOf(cell));
  return Math.min(row.left, next!.left) > record.left && row.cells.filter(isFigure).every(goesOn);
}
