import { CellKind } from '../../grid/grid';

/** What a text looks like, taken alone. Its column decides what it becomes. */
export const Form = {
  Word: 0,
  /** Stands where a value is missing: `..`, `-`, `n/a`. */
  Placeholder: 1,
  Error: 2,
  /** Digits that a number would damage: `007`, or more than a double holds. */
  Code: 3,
  /** A code with a decimal mark: `0324.00`. */
  DecimalCode: 4,
  /** Nothing but digits, so either a number or a code. */
  Digits: 5,
  Number: 6,
  Boolean: 7,
  /** A date that shows its own order: `2025-03-31`, `31 Mar 2025`. */
  Date: 8,
  /** A date that depends on the order of day, month and year: `01/02/2025`. */
  OrderedDate: 9,
  Time: 10,
  Duration: 11,
  /** Not text: the cell has its value already. */
  Typed: 12,
} as const;
export type Form = (typeof Form)[keyof typeof Form];

/** What a form becomes unless its column says otherwise. */
export const USUAL_KINDS = new Uint8Array(Form.Typed).fill(CellKind.Text);
USUAL_KINDS[Form.Error] = CellKind.Error;
USUAL_KINDS[Form.Digits] = USUAL_KINDS[Form.Number] = CellKind.Number;
USUAL_KINDS[Form.Boolean] = CellKind.Boolean;
USUAL_KINDS[Form.Date] = USUAL_KINDS[Form.OrderedDate] = CellKind.Date;
USUAL_KINDS[Form.Time] = CellKind.Time;
USUAL_KINDS[Form.Duration] = CellKind.Duration;

export interface Reading {
  form: Form;
  /**
   * A number has a value for each of `DECIMAL_MARKS`, and an ordered date for each of `DATE_ORDERS`:
   * NaN where that convention does not fit. Other values have one.
   */
  values: readonly number[];
}

export const WORD: Reading = { form: Form.Word, values: [] };
export const PLACEHOLDER: Reading = { form: Form.Placeholder, values: [] };
export const CODE: Reading = { form: Form.Code, values: [] };

// In a set of conventions, bit `i` stands for `values[i]`.
export const DECIMAL_POINT = 1 << 0;
export const DECIMAL_COMMA = 1 << 1;
export const DAY_FIRST = 1 << 0;
/** The value depends on which convention is meant. */
export const OPEN = 1 << 3;

/** The conventions that fit a reading, with `OPEN` if they disagree. */
export function fitsOf({ values }: Reading): number {
  let fits = 0;
  let previous = NaN;
  for (let convention = 0; convention < values.length; convention++) {
    const value = values[convention]!;
    if (Number.isNaN(value)) continue;
    if (fits !== 0 && value !== previous) fits |= OPEN;
    fits |= 1 << convention;
    previous = value;
  }
  return fits;
}

/** What is kept of a reading for each cell. One object serves all cells in turn. */
export interface Glance {
  form: Form;
  /** The conventions that fit, as `fitsOf` gives them. */
  fits: number;
  /** The value under the first of them. */
  value: number;
}

export function setGlance(glance: Glance, form: Form, fits: number, value: number): true {
  glance.form = form;
  glance.fits = fits;
  glance.value = value;
  return true;
}
