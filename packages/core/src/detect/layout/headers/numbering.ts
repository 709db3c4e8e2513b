// Figures can count the columns: 1, 2, 3 or (1), (2), (3) under the names, or a scale such as 10, 20, 30 in their place.
import { isColumnLetter } from '../../../cell-text/column-number';
import { most } from '../../../counting';
import { type Cell, contentOf, isFigure, isWord } from '../cells/cell';
import { cellAt, isBold, type Row, standsOut } from '../cells/row';
import { MIN_SCALE_LENGTH } from '../thresholds';
import { areFigureNames, leavesUnnamed } from './figure-names';
import { listNumbers, risesEvenly, startsAgain, toNumber } from './sequences';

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

/**
 * Figures that count, again and again, under a header that leaves their columns without names of their own.
 *
 *             | 2023 |   | 2024
 *     Quarter | 3    | 4 | 1    | 2
 */
const countWithinGroups = (numbers: number[]): boolean =>
  numbers.every((number, at) => at === 0 || number === numbers[at - 1]! + 1 || number === 1) &&
  numbers.some((number) => number > 1);

function countsColumns(row: Row, body: Row[], header: Row | undefined): boolean {
  const numbers = listNumbers(row);
  const next = body[0]!;
  const areBracketed = row.cells.filter(isFigure).every(({ text }) => text.startsWith('('));
  if (numbers.length < 3) return areBracketed && numbers[0] === 1 && numbers[1] === 2;
  if (header && leavesUnnamed(header, row) && countWithinGroups(numbers)) return true;
  if (!risesEvenly(numbers) || (risesEvenly(listNumbers(next)) && !(isBold(row) && !isBold(next)))) return false;
  const label = cellAt(row, next.left);
  if (!label) return true;
  if (header && numbers[1] !== numbers[0]! + 1 && !startsAgain(numbers[0]!, numbers[1]!)) return false;
  // Where the columns of values have numbers, those of labels may have letters.
  if (areBracketed || (numbers[0] === 1 && label.text.length === 1 && next.cells[0]!.text.length > 1)) return true;
  // 1, 2, 3 or 30, 60, 90
  const areMultiples = numbers.every((number, at) => number === (at + 1) * numbers[0]!);
  if (isWord(label)) return numbers.length >= MIN_SCALE_LENGTH || (!header && (areMultiples || standsOut(row, next)));
  return standsOverNames(row, body) || !isFigure(next.cells[0]!) || standsOut(row, next);
}

/** Whether a row's figures head the rows of values in `body`. `header` is the row of names over it. */
export const numbersColumns = (row: Row, body: Row[], header?: Row): boolean =>
  row.figures > 1 && (areFigureNames(row, body, header) || countsColumns(row, body, header));

/**
 * Letters in the order of the alphabet, then numbers from 1, over records that have names.
 *
 *     Name | Code | Town | Country
 *     A    | B    | 1    | 2
 *     Men  | 01   | 110  | 40
 */
export function lettersColumns(row: Row | undefined, next: Row | undefined): boolean {
  if (!row || !next || row.cells.length < 3 || !isColumnLetter(row.cells[0]!.text)) return false;
  const letters = row.cells.filter(({ text }) => isColumnLetter(text));
  const numbers = row.cells.slice(letters.length).map(toNumber);
  const areInOrder =
    numbers.length > 0
      ? numbers.every((number, at) => number === at + 1)
      : letters.every(({ text }, at) => text.startsWith('(') && (at === 0 || text > letters[at - 1]!.text));
  // Among scores of one digit, `A | 1 | 2 | 3` may be a team's.
  const mayBeRecord = letters.length === 1 && next.cells.every((cell) => !isFigure(cell) || contentOf(cell).length < 2);
  return areInOrder && numbers.length !== 1 && !mayBeRecord && next.words > 0 && !isColumnLetter(next.cells[0]!.text);
}
