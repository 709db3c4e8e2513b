// Figures can head columns too: 1, 2, 3 or (1), (2), (3) under the names, or a scale such as 10, 20, 30 in their place.
import { type Cell, isFigure, isWord } from '../cells/cell';
import { count, most } from '../../../counting';
import { cellAt, isBold, type Row, standsOut } from '../cells/row';
import { MIN_SCALE_LENGTH } from '../thresholds';

const toNumber = (cell: Cell): number =>
  Math.abs(cell.text === '' ? cell.number : Number(cell.text.replace(/[()]/g, '')));

const listNumbers = ({ cells }: Row): number[] => cells.filter(isFigure).map(toNumber);

/** A hidden or a dropped column may leave one step out. */
function risesEvenly(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]!);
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

/** `body` is the rows of values under `row`. */
export function numbersColumns(row: Row, body: Row[], isFirstRow: boolean): boolean {
  if (row.figures < 3) return false;
  const next = body[0]!;
  const numbers = listNumbers(row);
  if (!risesEvenly(numbers) || (risesEvenly(listNumbers(next)) && !(isBold(row) && !isBold(next)))) return false;
  const label = cellAt(row, next.left);
  if (!label) return true;
  if (!isFirstRow && numbers[1] !== numbers[0]! + 1) return false;
  if (row.cells.filter(isFigure).every(({ text }) => text.startsWith('('))) return true;
  if (isWord(label)) return numbers.length >= MIN_SCALE_LENGTH || (isFirstRow && standsOut(row, next));
  return standsOverNames(row, body) || !isFigure(next.cells[0]!) || standsOut(row, next);
}
