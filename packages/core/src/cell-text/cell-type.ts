// What a cell is to a reader, whatever its kind in the file: `1,204*` is a figure, and 2024 may be a heading.
import { isPlaceholderText } from '@eparse/workbook/internal';

/** A `period` is a year or a date, which can head a column as well as fill one. A `mark` stands for a missing figure. */
export type CellType = 'word' | 'figure' | 'period' | 'mark';

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(`^(?:${patterns.map(({ source }) => source).join('|')})$`, 'u');

const PERIOD = anyOf(
  // 2024, 2023/24, 2024-03-01, 2024 (p), 2024 [revised], and 20242) with a footnote
  /(?:19|20)\d\d(?:\s?[-–/]\s?\d{1,4}){0,2}(?:\s?\(\w\)|\s?\[[a-zA-Z][^\]]*\]|(?:\s?\d\),?)+|\*+|[ T]\d\d?:\d\d\S*)?/u,
  // 1.3.24, 01/03/2024 09:30
  /\d\d?[-./]\d\d?[-./](?:19|20)?\d\d(?: \d\d?:\d\d.*)?/u,
  // 2024.03, 2024.03 p)
  /(?:19|20)\d\d\. ?(?:0[1-9]|1[012])(?: ?[pe]\))?/u,
  // 31.12.
  /[0-3]\d\.[01]\d\./u,
  // 2024 in Arabic or Persian digits, and the years 1300 to 1499 of the calendars that go with them
  /(?:١[٣٤٩]|٢٠)[٠-٩]{2}|(?:۱[۳۴۹]|۲۰)[۰-۹]{2}/u,
);
const FIGURE = anyOf(
  // 1,204*, (€ 5), <0.1, 12% [10-14], but not the scale £000
  /(?!\D+000\D*$)[(<>≤≥~±*\s]*[-+−–▲△]?\s?\p{Sc}?\s?-?[.,]?\p{Nd}[\p{Nd}\s.,'’٫٬]*(?:[eE][-+]?\d+)?[%‰٪\p{Sc})*†‡!\s]*(?:[[(]\P{L}*[\])])?/u,
  // 1 204 p, 430 [note 2], but not the unit 1 000 t
  /(?!1\s000\s?[a-z])[-+−]?(?:\d{1,3}(?:\s\d{3})+\s?[a-z]{1,2}|\d{3,} [bdeprsu]|\d[\d\s.,]*\[\p{L}+ ?\d*\])/u,
  // 12.5 p, 1,204 kr, 12.5 (est.), r12.5
  /[-+−]?\d[\d ]*[.,][\d.,]*\d\s?\(?(?:\p{L}{1,3}|\p{L}{3,4}\.)\)?|[epr] ?\d+[.,][\d.,]+/u,
);
/** The digits of other scripts start at U+0660. */
const MAY_HAVE_DIGIT = /[\d\u0660-\uffff]/;
/** The patterns backtrack, so they are not tried on longer texts. */
const MAX_PATTERN_LENGTH = 40;

export const isYear = (value: number): boolean => value >= 1900 && value <= 2100 && Number.isInteger(value);

export const isPeriodText = (text: string): boolean => text.length <= MAX_PATTERN_LENGTH && PERIOD.test(text);

export function classifyText(text: string): CellType {
  if (text.length > MAX_PATTERN_LENGTH) return 'word';
  if (MAY_HAVE_DIGIT.test(text)) {
    if (PERIOD.test(text)) return 'period';
    if (FIGURE.test(text)) return 'figure';
  }
  return isPlaceholderText(text) ? 'mark' : 'word';
}

const MAX_YEAR_STEP = 10;

/** Years that head columns lie close together. 2000, 2050 and 2100 are more likely amounts. */
export const couldBeYears = (numbers: number[]): boolean =>
  numbers.some((number) => number % 50 !== 0) &&
  (numbers.length === 1 || numbers.some((number, index) => Math.abs(number - numbers[index - 1]!) <= MAX_YEAR_STEP));
