// Turns the digits and names that a pattern has matched into the parts of a period.
import { anyWord, compile } from '../../meaning/words/patterns';
import { findMonth } from './month-names';
import { daysIn, type PeriodParts, toParts } from './period';
import { ORDINALS } from './words';

export interface Reading {
  parts: PeriodParts;
  /** Another way to read it, for which the labels around it may speak: `2011-12` as December. */
  other: PeriodParts | undefined;
  /** Neither of the two is the likelier: `01/02/2024`. */
  isAmbiguous: boolean;
  /** Digits alone, which may as well be a code or an amount. */
  isBare: boolean;
}

/** Two-digit years below this are of our century. */
const CENTURY_PIVOT = 50;
const MAX_SPAN_YEARS = 60;

const ORDINAL_PATTERNS = ORDINALS.map((words) => compile(`^${anyWord(words)}$`));

export const readOrdinal = (text: string): number => ORDINAL_PATTERNS.findIndex((pattern) => pattern.test(text)) + 1;

export const toYear = (digits: string): number =>
  digits.length > 2 ? +digits : +digits + (+digits < CENTURY_PIVOT ? 2000 : 1900);

const toReading = (parts: PeriodParts, isBare: boolean, other?: PeriodParts, isAmbiguous = false): Reading => ({
  parts: toParts(parts),
  other: other && toParts(other),
  isAmbiguous,
  isBare,
});

export const sure = (parts: PeriodParts | undefined): Reading | undefined => parts && toReading(parts, false);

export const bare = (parts: PeriodParts | undefined): Reading | undefined => parts && toReading(parts, true);

export const withYear = (parts: PeriodParts, digits: string | undefined): Reading =>
  toReading(digits ? { year: toYear(digits), ...parts } : parts, false);

export const monthOf = (year: number, month: number): PeriodParts | undefined =>
  month >= 1 && month <= 12 ? { year, month } : undefined;

export const dayOf = (year: number, month: number, day: number): PeriodParts | undefined =>
  monthOf(year, month) && day >= 1 && day <= daysIn(year, month) ? { year, month, day } : undefined;

export function spanOf(year: number, last: string): PeriodParts | undefined {
  const cycle = 10 ** last.length;
  const lastYear = last.length > 2 ? +last : year + ((+last - (year % cycle) + cycle) % cycle);
  return lastYear > year && lastYear <= year + (last.length === 1 ? 1 : MAX_SPAN_YEARS)
    ? { year, lastYear }
    : undefined;
}

/** `2023/24` and `1990-95` are spans, and `2024-03` is a month. `2011-12` is either. */
export function readSpanOrMonth(year: string, mark: string, last: string): Reading | undefined {
  const span = /[-–/_]/.test(mark) ? spanOf(+year, last) : undefined;
  const month = mark === '–' ? undefined : monthOf(+year, +last);
  const isSpanLikelier = span?.lastYear === +year + 1 || !month;
  const [parts, other] = isSpanLikelier ? [span, month] : [month, span];
  return parts && toReading(parts, true, other);
}

export function readNumericDate(first: string, mark: string, second: string, year: string): Reading | undefined {
  const [dayFirst, monthFirst] = [dayOf(toYear(year), +second, +first), dayOf(toYear(year), +first, +second)];
  // With dots and a short year, it may be the number of a section: `1.2.10`.
  if (mark === '.') return year.length + first.length + second.length < 6 ? undefined : sure(dayFirst);
  if (!dayFirst || !monthFirst || +first === +second) return sure(dayFirst ?? monthFirst);
  return toReading(dayFirst, false, monthFirst, true);
}

export function readMonthName(name: string, parts: PeriodParts = {}, year?: string): Reading | undefined {
  const month = findMonth(name);
  return month === undefined || parts.day === 0 || parts.day! > 31 ? undefined : withYear({ month, ...parts }, year);
}

/** `1–30 June` is that month, and `3–9 June` is known by its last day. */
export function readDayRange(name: string, first: number, last: number): Reading | undefined {
  const isWhole = first === 1 && last >= daysIn(2001, findMonth(name) ?? 0);
  return first < last ? readMonthName(name, isWhole ? {} : { day: last }) : undefined;
}

/** In `Jan-24` the number is a year, and in `Jan 24` more likely a day. */
export function readMonthAndNumber(name: string, mark: string, digits: string): Reading | undefined {
  const asYear = digits.length === 2 ? readMonthName(name, {}, digits) : undefined;
  const asDay = /^\.? $/.test(mark) || !asYear ? readMonthName(name, { day: +digits }) : undefined;
  return asDay ? toReading(asDay.parts, false, asYear?.parts) : asYear;
}

/** `2024/4-6` is a quarter, and `2024/4-3` runs into the next year. */
export function readMonthRange(year: string, first: string, last: string): Reading {
  const months = ((+last - +first + 12) % 12) + 1;
  return toReading({ year: +year, month: +last, months, lastYear: +last < +first ? +year + 1 : undefined }, false);
}
