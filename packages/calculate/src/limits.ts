// What bounds the time and the memory of a calculation.

/** Ends the calculation of a formula, and of all that depend on it. Its message is what the formula depends on. */
export class Uncalculable extends Error {}

/** A step is about one cell that a function visits. */
const MAX_STEPS = 300_000_000;
/** Each formula may take this many, so that a few costly ones do not leave the simple ones blank. */
const STEPS_PER_FORMULA = 1000;
/** Four whole columns. */
export const MAX_ARRAY_CELLS = 4 * 2 ** 20;
/** Excel's own limits. */
export const MAX_TEXT_LENGTH = 32_767;
export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export const OVER_LIMIT = new Uncalculable('more work than the limit allows');

/** A calculation never waits, so only one runs at a time. */
let stepsLeft = 0;

export function startWorkbook(): void {
  stepsLeft = MAX_STEPS;
}

export function startFormula(): void {
  stepsLeft = Math.max(stepsLeft, STEPS_PER_FORMULA);
}

/** Call it before the work. */
export function spend(steps: number): void {
  if (steps > stepsLeft) throw OVER_LIMIT;
  stepsLeft -= steps;
}

/** Call it before making an array. */
export function allocate(cells: number, stepsPerCell: number): void {
  if (cells > MAX_ARRAY_CELLS) throw OVER_LIMIT;
  spend(cells * stepsPerCell);
}

/** For a case in which Excel's result is not known for certain, or varies with its language. */
export function unsure(subject: string): never {
  throw new Uncalculable(subject);
}
