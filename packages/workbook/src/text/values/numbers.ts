import type { TextOptions } from '../../workbook';
import { DECIMAL_MARKS } from '../options';
import { APOSTROPHES, SPACES, splitAmount } from './amounts';
import { CODE, Form, type ParsedText } from './parsed-text';
import { hasExcessDigits, MAX_EXACT_DIGITS } from './precision';
import { BARE_EXPONENT, EXCESS_DIGITS, fractionTraits, QUANTITY } from './traits';

const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
const IP_ADDRESS = new RegExp(String.raw`^(?:${BYTE}\.){3}(?!0\d)${BYTE}$`);
const PHONE_NUMBER = /^\+[\d ]{8,}$/;
const ZERO_PADDED = /^0\d+([.,]\d+)?$/;

function groupMarks(decimal: string, thousands: string | undefined): string {
  if (thousands === undefined) return `${decimal === '.' ? ',' : '.'}${APOSTROPHES}${SPACES}`;
  return [SPACES, APOSTROPHES].find((marks) => thousands !== '' && marks.includes(thousands)) ?? thousands;
}

/** Matches whole part and fraction. Groups are of three digits, or of two before the last as in India. */
function notation(mark: string, { decimal = mark, thousands }: TextOptions): RegExp | undefined {
  if (decimal !== mark || thousands === mark) return undefined;
  const group = `[${groupMarks(mark, thousands)}]`;
  const indian = mark === '.' && group.includes(',') ? String.raw`|[1-9]\d?(?:,\d\d)+,\d{3}` : '';
  return new RegExp(String.raw`^(\d*|[1-9]\d{0,2}(?:${group}\d{3})+${indian})(?:[${mark}](\d+))?$`);
}

/** The traits of digits with marks between them, such as `1,234.50`. */
function digitTraits(digits: string): number {
  const lastMark = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  const isGrouped = /\D.*\D|[^\d.,]/.test(digits);
  if (lastMark < 0) return isGrouped ? QUANTITY : 0;
  const places = digits.length - lastMark - 1;
  const isExcessive =
    digits.length > MAX_EXACT_DIGITS && hasExcessDigits(digits.replace(/^[0.,]+|\D/g, '').length, places);
  return fractionTraits(places, digits.endsWith('0')) | (isGrouped ? QUANTITY : 0) | (isExcessive ? EXCESS_DIGITS : 0);
}

/** Reads numbers as people write them: `1.234,50 €`, `($1,200)`, `12.5%`, `1 000`, `6.8E-05`, `40.00 DR`. */
export class NumberReader {
  private readonly notations: (RegExp | undefined)[];
  private readonly hasGivenMarks: boolean;

  constructor(options: TextOptions) {
    this.notations = DECIMAL_MARKS.map((mark) => notation(mark, options));
    this.hasGivenMarks = options.decimal !== undefined || options.thousands !== undefined;
  }

  read(text: string): ParsedText | undefined {
    const padded = ZERO_PADDED.exec(text);
    if (padded) return { form: padded[1] ? Form.DecimalCode : Form.Code, values: [], traits: 0 };
    if (PHONE_NUMBER.test(text)) return CODE;
    if (!this.hasGivenMarks && IP_ADDRESS.test(text)) return undefined;

    const amount = splitAmount(text);
    if (!amount) return undefined;
    const { digits, exponent, unit } = amount;
    const isWhole = /^\d+$/.test(digits);
    const hasBareExponent = isWhole && exponent !== undefined && /^\d/.test(exponent);
    // `12E3` is a part number.
    if (hasBareExponent && digits.length > 1) return undefined;

    const power = Number(exponent ?? 0) - (unit === '%' ? 2 : 0);
    const values: number[] = [];
    for (const pattern of this.notations) {
      const parts = pattern?.exec(digits);
      const grouped = parts?.[1] ?? '';
      const whole = grouped.replace(/\D/g, '');
      if (whole.length > MAX_EXACT_DIGITS || (isWhole && /^0\d/.test(whole))) return CODE;
      const fits = parts && (exponent === undefined || whole === grouped);
      const size = fits ? Number(`${whole}.${parts[2] ?? ''}e${power}`) : NaN;
      const isInRange = Number.isFinite(size) && (size > 0 || !/[1-9]/.test(digits));
      values.push(isInRange ? (amount.isNegative ? 0 - size : size) : NaN);
    }
    if (values.every(Number.isNaN)) return undefined;
    // Nobody means a little over one dollar by `$1,234`.
    if (amount.impliesDecimalPoint && digits.includes(',') && !Number.isNaN(values[0])) values[1] = NaN;
    const exponentTraits = hasBareExponent ? BARE_EXPONENT : exponent === undefined ? 0 : QUANTITY;
    return { form: Form.Number, values, traits: amount.traits | exponentTraits | (isWhole ? 0 : digitTraits(digits)) };
  }
}
