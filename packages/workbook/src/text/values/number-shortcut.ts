import type { TextOptions } from '../../workbook';
import { DecimalReader } from '../../decimal-reader';
import { COMMA, DOLLAR, isDigit, MINUS, PERCENT, POINT, ZERO } from '../ascii';
import { DECIMAL_COMMA, DECIMAL_POINT, Form, type Classification, AMBIGUOUS, setClassification } from './parsed-text';
import { hasExcessDigits, MAX_EXACT_DIGITS } from './precision';
import { fractionTraits, QUANTITY, unitTrait } from './traits';

const EITHER = DECIMAL_POINT | DECIMAL_COMMA;
const DOLLARS = QUANTITY | unitTrait('$');
const PERCENTAGE = QUANTITY | unitTrait('%');
const POWERS = Float64Array.from({ length: MAX_EXACT_DIGITS + 3 }, (_, power) => Number(`1e${power}`));

/** Reads `42`, `-3.5`, `$1,200.50`, `1.234,5` and `12,5%` from their bytes, as `NumberReader` would from a string. */
export class NumberShortcut {
  /** The conventions that the options allow, and those of them that allow thousands marks. */
  private readonly allowed: number;
  private readonly allowedGrouped: number;
  private readonly decimals = new DecimalReader();

  constructor({ decimal, thousands }: TextOptions) {
    const isAllowed = (mark: string): boolean => (decimal ?? mark) === mark && thousands !== mark;
    this.allowed = (isAllowed('.') ? DECIMAL_POINT : 0) | (isAllowed(',') ? DECIMAL_COMMA : 0);
    this.allowedGrouped = thousands === undefined || /[.,]/.test(thousands) ? this.allowed : 0;
  }

  /** Returns false where it cannot tell. */
  classify(bytes: Uint8Array, start: number, end: number, result: Classification): boolean {
    const isNegative = bytes[start] === MINUS;
    const isDollars = bytes[isNegative ? start + 1 : start] === DOLLAR;
    const isPercent = !isDollars && bytes[end - 1] === PERCENT;
    const first = start + (isNegative ? 1 : 0) + (isDollars ? 1 : 0);
    const last = isPercent ? end - 1 : end;
    if (bytes[first] === ZERO && first + 1 < last && isDigit(bytes[first + 1]!)) return false;
    if (last - first > MAX_EXACT_DIGITS) return this.classifyLong(bytes, start, end, result);
    let digits = 0;
    let mark = 0;
    let groupMark = 0;
    let groupStart = first;
    for (let at = first; at < last; at++) {
      const byte = bytes[at]!;
      if (isDigit(byte)) {
        digits = digits * 10 + (byte - ZERO);
        continue;
      }
      // Numbers with more than two marks are left to the patterns, which know addresses and Indian grouping.
      if ((byte !== POINT && byte !== COMMA) || at === groupStart || groupMark !== 0) return false;
      if (mark !== 0 && (at - groupStart !== 3 || !startsGroups(bytes, first, groupStart - 1))) return false;
      groupMark = mark;
      mark = byte;
      groupStart = at + 1;
    }
    if (groupStart >= last) return false;

    const signed = isNegative ? 0 - digits : digits;
    const shift = isPercent ? 2 : 0;
    if (mark === 0 && first === start && last === end) return setClassification(result, Form.Digits, EITHER, digits);
    const unitTraits = isDollars ? DOLLARS : isPercent ? PERCENTAGE : isNegative || groupMark !== 0 ? QUANTITY : 0;
    if (mark === 0) return setClassification(result, Form.Number, this.allowed | unitTraits, signed / POWERS[shift]!);

    // The last mark may be the decimal mark, or one more thousands mark.
    const places = last - groupStart;
    const convention = mark === POINT ? DECIMAL_POINT : DECIMAL_COMMA;
    const mayGroup =
      places === 3 && (groupMark === 0 ? startsGroups(bytes, first, groupStart - 1) : groupMark === mark);
    const asDecimal = groupMark === mark ? 0 : convention & (groupMark === 0 ? this.allowed : this.allowedGrouped);
    const asGroup = mayGroup ? (EITHER ^ convention) & this.allowedGrouped : 0;
    const fits = isDollars && asGroup === DECIMAL_POINT ? asGroup : asDecimal | asGroup;
    const value = signed / POWERS[(fits & -fits) === asDecimal ? shift + places : shift]!;
    const traits = unitTraits | fractionTraits(places, bytes[last - 1] === ZERO);
    return (
      fits !== 0 &&
      setClassification(result, Form.Number, traits | (fits === EITHER ? EITHER | AMBIGUOUS : fits), value)
    );
  }

  /** A program's unrounded number: `415.61843217650324`. */
  private classifyLong(bytes: Uint8Array, start: number, end: number, result: Classification): boolean {
    let point = start + 1;
    while (point < end && isDigit(bytes[point]!)) point++;
    const isPlain = point - start <= MAX_EXACT_DIGITS && point + 1 < end && bytes[point] === POINT;
    const { decimals } = this;
    if (!isPlain || !(this.allowed & DECIMAL_POINT) || decimals.read(bytes, start, end) !== end) return false;
    const isNegative = bytes[start] === MINUS;
    const places = end - point - 1;
    let first = isNegative ? start + 1 : start;
    while (first < end && (bytes[first] === ZERO || first === point)) first++;
    if (Number.isNaN(decimals.value) || hasExcessDigits(end - first - (first < point ? 1 : 0), places)) return false;
    const traits = (isNegative ? QUANTITY : 0) | fractionTraits(places, bytes[end - 1] === ZERO);
    return setClassification(result, Form.Number, DECIMAL_POINT | traits, decimals.value + 0);
  }
}

/** Whether the digits before a number's first mark can be its first group of thousands. */
const startsGroups = (bytes: Uint8Array, first: number, end: number): boolean =>
  end - first <= 3 && bytes[first] !== ZERO;
