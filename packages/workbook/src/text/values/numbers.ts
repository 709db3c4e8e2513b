import type { TextOptions } from '../../workbook';
import { DECIMAL_MARKS } from '../options';
import { CODE, Form, type Reading } from './reading';

/** A double, and Excel, hold this many digits of any whole number. */
export const MOST_DIGITS = 15;

const SPACES = ' \u00a0\u202f\u2009';
const APOSTROPHES = "'’";
const CURRENCY_CODES = 'USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|RUB|BRL|MXN|ZAR';
const CURRENCY = String.raw`[A-Z]{0,2}\$|[¢-¥฿₠-₿￥]|(?:${CURRENCY_CODES}|kr\.?|Fr\.|Rs\.?)(?=\s)`;
const CURRENCY_AFTER = String.raw`[$¢-¥฿₠-₿円元원]|zł|Kč|руб\.?|(?<=\s)(?:${CURRENCY_CODES}|kr\.?|Ft|lei|TL)`;
const SIGN = '[-+−–]';
const AMOUNT = new RegExp(
  String.raw`^(${SIGN})?(?:(${CURRENCY})\s*)?(${SIGN})?([.,]?\d(?:[\d.,_${APOSTROPHES}${SPACES}]*\d)?)` +
    String.raw`(?:[eE]([-+]?\d{1,3}))?(-)?\s*(?:(%)|(${CURRENCY_AFTER}))?$`,
);
/** Accountants put the currency inside or outside the brackets. */
const BRACKETED = /^([^\d()]*)\(\s*([^()]*[^()\s])\s*\)([^\d()]*)$/;
const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
const IP_ADDRESS = new RegExp(String.raw`^(?:${BYTE}\.){3}(?!0\d)${BYTE}$`);
const PHONE_NUMBER = /^\+[\d ]{8,}$/;
const PADDED = /^0\d+([.,]\d+)?$/;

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

/** Reads numbers as people write them: `1.234,50 €`, `($1,200)`, `12.5%`, `1 000`, `6.8E-05`. */
export class NumberReader {
  private readonly notations: (RegExp | undefined)[];
  private readonly isTold: boolean;

  constructor(options: TextOptions) {
    this.notations = DECIMAL_MARKS.map((mark) => notation(mark, options));
    this.isTold = options.decimal !== undefined || options.thousands !== undefined;
  }

  read(text: string): Reading | undefined {
    const padded = PADDED.exec(text);
    if (padded) return { form: padded[1] ? Form.DecimalCode : Form.Code, values: [] };
    if (PHONE_NUMBER.test(text)) return CODE;
    if (!this.isTold && IP_ADDRESS.test(text)) return undefined;

    const bracketed = text.includes('(') ? BRACKETED.exec(text) : null;
    const amount = AMOUNT.exec(bracketed ? bracketed.slice(1).join('') : text);
    if (!amount) return undefined;
    const [, outerSign, currency, innerSign, digits = '', exponent, lastSign, percent, currencyAfter] = amount;
    const signs = [outerSign, innerSign, lastSign, bracketed ? '-' : undefined].filter(Boolean);
    if (signs.length > 1 || (currency && (percent || currencyAfter))) return undefined;
    const isWhole = /^\d+$/.test(digits);
    // `65-` is an open range, and `12E3` a part number.
    if (isWhole && (lastSign || (digits.length > 1 && /^\d/.test(exponent ?? '')))) return undefined;

    const sign = signs.length === 0 || signs[0] === '+' ? '' : '-';
    const power = Number(exponent ?? 0) - (percent ? 2 : 0);
    const values: number[] = [];
    for (const pattern of this.notations) {
      const [match, grouped = '', fraction = ''] = pattern?.exec(digits) ?? [];
      const whole = grouped.replace(/\D/g, '');
      if (whole.length > MOST_DIGITS || (isWhole && /^0\d/.test(whole))) return CODE;
      const fits = match !== undefined && (exponent === undefined || whole === grouped);
      const value = fits ? Number(`${sign}${whole}.${fraction}e${power}`) + 0 : NaN;
      values.push(Number.isFinite(value) ? value : NaN);
    }
    if (values.every(Number.isNaN)) return undefined;
    // Nobody means a little over one dollar by `$1,234`.
    if (/^[$£¥]$/.test(currency ?? '') && digits.includes(',') && !Number.isNaN(values[0])) values[1] = NaN;
    return { form: Form.Number, values };
  }
}
