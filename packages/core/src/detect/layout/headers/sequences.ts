// The figures of a row, and the order that they run in.
import { readColumnNumber } from '../../../cell-text/column-number';
import { count } from '../../../counting';
import { type Cell, isFigure, isWord } from '../cells/cell';
import type { Row } from '../cells/row';

export const toNumber = ({ text, number }: Cell): number =>
  Math.abs(text === '' ? number : readColumnNumber(text) || Number(text));

export const listNumbers = ({ cells }: Row): number[] =>
  cells.filter((cell) => isFigure(cell) || (isWord(cell) && readColumnNumber(cell.text) > 0)).map(toNumber);

/** The last month, day of a month and week. */
const LAST_OF_CYCLE = [12, 28, 29, 30, 31, 52, 53];

/** Two-digit years start again too. */
export const startsAgain = (last: number, next: number): boolean =>
  next === 1 ? LAST_OF_CYCLE.includes(last) : next === 0 && last === 99;

/** A hidden or a dropped column may leave one step out. */
export function risesEvenly(numbers: number[]): boolean {
  const steps = numbers
    .slice(1)
    .map((number, index) => (startsAgain(numbers[index]!, number) ? 1 : number - numbers[index]!));
  const even = count(steps, (step) => Math.abs(step - steps[0]!) < 1e-9);
  return steps.length > 1 && steps.every((step) => step > 0) && even >= 0.8 * steps.length;
}

export const rises = (numbers: number[]): boolean =>
  numbers.every((number, at) => at === 0 || number > numbers[at - 1]!);
