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
  /** A time that a value cannot hold: it has a zone other than UTC, or a part of a millisecond. */
  InexactTime: 5,
  /** Nothing but digits, so either a number or a code. */
  Digits: 6,
  Number: 7,
  Boolean: 8,
  /** A date that shows its own order: `2025-03-31`, `31 Mar 2025`. */
  Date: 9,
  /** A date that depends on the order of day, month and year: `01/02/2025`. */
  OrderedDate: 10,
  Time: 11,
  Duration: 12,
  /** Not text: the cell has its value already. */
  Typed: 13,
} as const;
export type Form = (typeof Form)[keyof typeof Form];

/** The `CellKind` for each `Form`, unless the rest of the column keeps the cell as text. */
export const USUAL_KINDS = new Uint8Array(Form.Typed).fill(CellKind.Text);
USUAL_KINDS[Form.Error] = CellKind.Error;
USUAL_KINDS[Form.Digits] = USUAL_KINDS[Form.Number] = CellKind.Number;
USUAL_KINDS[Form.Boolean] = CellKind.Boolean;
USUAL_KINDS[Form.Date] = USUAL_KINDS[Form.OrderedDate] = CellKind.Date;
USUAL_KINDS[Form.Time] = CellKind.Time;
USUAL_KINDS[Form.Duration] = CellKind.Duration;

export interface ParsedText {
  form: Form;
  /**
   * A number has a value for each of `DECIMAL_MARKS`, and an ordered date for each of `DATE_ORDERS`:
   * NaN where that convention does not fit. Other values have one.
   */
  values: readonly number[];
  /** The bits of `traits.ts`. */
  traits: number;
}

export const WORD: ParsedText = { form: Form.Word, values: [], traits: 0 };
export const PLACEHOLDER: ParsedText = { form: Form.Placeholder, values: [], traits: 0 };
export const CODE: ParsedText = { form: Form.Code, values: [], traits: 0 };
export const INEXACT_TIME: ParsedText = { form: Form.InexactTime, values: [], traits: 0 };

// In a set of conventions, bit `i` stands for `values[i]`.
export const DECIMAL_POINT = 1 << 0;
export const DECIMAL_COMMA = 1 << 1;
export const DAY_FIRST = 1 << 0;
export const YEAR_FIRST = 1 << 2;
export const ANY_CONVENTION = 0b111;
/** The value depends on which convention is meant. */
export const AMBIGUOUS = 1 << 3;

/** The conventions that fit a text, `AMBIGUOUS` if they give different values, and the text's traits. */
export function computeFlags({ values, traits }: ParsedText): number {
  let fits = 0;
  let previous = NaN;
  for (let convention = 0; convention < values.length; convention++) {
    const value = values[convention]!;
    if (Number.isNaN(value)) continue;
    if (fits !== 0 && value !== previous) fits |= AMBIGUOUS;
    fits |= 1 << convention;
    previous = value;
  }
  return fits | traits;
}

/** A parsed text without its array of values. One object is reused for all cells, to spare the garbage collector. */
export interface Classification {
  form: Form;
  /** As `computeFlags` gives them. */
  flags: number;
  /** The value under the first convention that fits. */
  value: number;
}

export function setClassification(result: Classification, form: Form, flags: number, value: number): true {
  result.form = form;
  result.flags = flags;
  result.value = value;
  return true;
}
