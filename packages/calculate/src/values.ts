// Excel's values, and how it converts and compares them.
import { MAX_TEXT_LENGTH, spend, unsure } from './limits';

/** An error value. Functions throw it, and their caller takes it as their result. Each exists once. */
export class CellError extends Error {}

const errors = new Map(
  ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A'].map((text) => [text, new CellError(text)]),
);

export const toError = (text: string): CellError => errors.get(text.toUpperCase()) ?? unsure(`the error ${text}`);

export const DIV_ERROR = toError('#DIV/0!');
export const VALUE_ERROR = toError('#VALUE!');
export const REF_ERROR = toError('#REF!');
export const NUM_ERROR = toError('#NUM!');
export const NA_ERROR = toError('#N/A');

/** Null is a blank. */
export type Plain = number | string | boolean | null;
export type Scalar = Plain | CellError;

export function fail(error: CellError): never {
  throw error;
}

export const toPlain = (value: Scalar): Plain => (value instanceof CellError ? fail(value) : value);

/** Runs a step whose error value is a result. */
export function catching<T>(step: () => T): T | CellError {
  try {
    return step();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}

const DIGITS = 15;
/** Rounds to the digits that Excel shows and compares. */
export const toShownDigits = (number: number): number =>
  Number.isInteger(number) ? number : Number(number.toPrecision(DIGITS));

export const DAY = 86_400_000;
/** Day 0, for the days from 1 March 1900 on. */
export const CALENDAR_START = Date.UTC(1899, 11, 30);

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?)(%?)$/i;
const CLOCK = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?$/;
/** With the year first, a date means the same in every language. */
export const ISO_DATE = /(?:19[1-9]|[2-9]\d\d)\d([-/])\d\d\1\d\d/;
/** The words that a number, an amount or a date may hold. */
const NUMERIC_WORDS =
  /(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|(?<=\d *)(?:[ap]m?|e)(?![a-z])|[年月日时時分秒]/gi;

/** Undefined for a text that is no number. What one like `3/4/25` or `1,5` means depends on Excel's language. */
export function parseNumber(whole: string): number | undefined {
  if (!/\d/.test(whole)) return undefined;
  const text = whole.trim();
  const decimal = DECIMAL.exec(text);
  if (decimal && !/[^\S ]/.test(whole)) return Number(decimal[1]) / (decimal[2] ? 100 : 1);
  const clock = CLOCK.exec(text);
  if (clock) return (Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3] ?? 0)) / 86_400;
  const day = text.replaceAll('/', '-');
  const date = ISO_DATE.exec(text)?.[0] === text ? new Date(day) : undefined;
  if (date?.toJSON()?.startsWith(day)) return (date.getTime() - CALENDAR_START) / DAY;
  return /\p{L}/u.test(text.replace(NUMERIC_WORDS, '')) ? undefined : unsure('a text that may be a number or a date');
}

export function toNumber(value: Scalar): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? (parseNumber(value) ?? fail(VALUE_ERROR)) : Number(toPlain(value));
}

/** Outside these, Excel may write an exponent. */
const [MIN_PLAIN_NUMBER, MAX_PLAIN_NUMBER] = [1e-6, 1e15];

export function toText(value: Scalar): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') return String(toPlain(value) ?? '').toUpperCase();
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= MIN_PLAIN_NUMBER && size < MAX_PLAIN_NUMBER);
  return isPlain ? String(toShownDigits(value)) : unsure('a very large or small number as text');
}

export function toBoolean(value: Scalar): boolean {
  if (typeof value !== 'string') return Boolean(toPlain(value));
  return /^(?:true|false)$/i.test(value) ? /^t/i.test(value) : fail(VALUE_ERROR);
}

/** A character is kept until the calculation ends, so it costs more than a visit. */
const STEPS_PER_CHARACTER = 2;

/** Call it before making a text. */
export function allocateText(length: number): void {
  if (length > MAX_TEXT_LENGTH) unsure('a text longer than a cell holds');
  spend(length * STEPS_PER_CHARACTER);
}

/** Equal for values that Excel calls equal. */
export const toKey = (value: Scalar): Scalar =>
  typeof value === 'string' ? value.toLowerCase() : typeof value === 'number' ? toShownDigits(value) : value;

/** Texts whose order is the same in every language of Excel. */
const SORTABLE = /^[a-z\d ]*$/;

function compareTexts(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a[at] === b[at]) at++;
  // Excel's order passes over hyphens and apostrophes, and puts accented letters among the plain ones.
  if (!SORTABLE.test(a.charAt(at) + b.charAt(at))) unsure('the order of texts');
  return a < b ? -1 : 1;
}

const TYPE_ORDER = ['number', 'string', 'boolean'];
const blankLike = (other: Plain): Plain => (typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0);
/** Numbers that differ by more than this share differ in their shown digits. */
const NEAR = 1e-14;

export function compare(left: Plain, right: Plain): number {
  const a = left ?? blankLike(right);
  const b = right ?? blankLike(left);
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) > NEAR * Math.abs(a) ? a - b : toShownDigits(a) - toShownDigits(b);
  if (typeof a === 'string' && typeof b === 'string') return compareTexts(a.toLowerCase(), b.toLowerCase());
  return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b) || Number(a) - Number(b);
}

export const equals = (a: Plain, b: Plain): boolean =>
  typeof a === 'string' && typeof b === 'string' ? a.toLowerCase() === b.toLowerCase() : compare(a, b) === 0;

const CANCELLED = 2 ** -50;

/** A formula's last addition gives 0 where its terms cancel but for their last bits. */
export const addLast = (a: number, b: number): number => (Math.abs(a + b) < CANCELLED * Math.abs(a) ? 0 : a + b);
