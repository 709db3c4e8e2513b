// Figures can head columns too: 1, 2, 3 or (1), (2), (3) under the names, or a scale such as 10, 20, 30 in their place.
import { type Cell, isFigure, isWord } from '../cells/cell';
import { count } from '../../../counting';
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

/** `next` is the first row of values under `row`. */
export function numbersColumns(row: Row, next: Row, isFirstRow: boolean): boolean {
  if (row.figures < 3) return false;
  const numbers = listNumbers(row);
  if (!risesEvenly(numbers) || (risesEvenly(listNumbers(next)) && !(isBold(row) && !isBold(next)))) return false;
  const label = cellAt(row, next.left);
  if (!label) return true;
  if (!isFirstRow && numbers[1] !== numbers[0]! + 1) return false;
  if (row.cells.filter(isFigure).every(({ text }) => text.startsWith('('))) return true;
  if (isWord(label)) return isFirstRow && (numbers.length >= MIN_SCALE_LENGTH || standsOut(row, next));
  const standsOverWords = next.cells.some((cell) => isWord(cell) && isFigure(cellAt(row, cell.left) ?? cell));
  return standsOverWords || !isFigure(next.cells[0]!) || standsOut(row, next);
}
