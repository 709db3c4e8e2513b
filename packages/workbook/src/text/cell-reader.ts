import { pooledText, type TextPool } from '../grid/text-pool';
import type { TextOptions } from '../workbook';
import { parseDecimal } from '../xlsx/decimal';
import { ZERO } from '../xml/bytes';
import { dayValue, readMoment } from './dates';
import { MOST_DIGITS, NumberReader } from './numbers';
import { fitsOf, Form, OPEN, type Reading } from './reading';
import { MOST_KEYWORD_BYTES, readKeyword } from './keywords';

const MINUS = 0x2d;
const POINT = 0x2e;
const POINT_FITS = 0b01;
const BOTH_FIT = 0b11;
const MOST_VALUE_LENGTH = 64;
const MOST_REMEMBERED = 20_000;
const WORD: Reading = { form: Form.Word, values: [] };
const PLACEHOLDER: Reading = { form: Form.Placeholder, values: [] };

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

/** NaN unless there are only digits. */
function digitsAt(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = isDigit(bytes[at]!) ? value * 10 + bytes[at]! - ZERO : NaN;
  return value;
}

/**
 * Finds the form of one text after another, and leaves the result in its fields.
 * Plain numbers, ISO dates and words are told from their bytes, since a string for each would double a large file's time.
 */
export class CellReader {
  form: Form = Form.Word;
  /** The conventions that fit, as `fitsOf` gives them. */
  fits = 0;
  /** The value under the first of them. */
  value = 0;
  private readonly numbers: NumberReader;
  private readonly missing: Set<string>;
  private readonly hasShortcuts: boolean;
  private readonly isPointOpen: boolean;
  private readonly remembered = new Map<string, Reading>();

  constructor(
    private readonly texts: TextPool,
    private readonly options: TextOptions,
  ) {
    this.numbers = new NumberReader(options);
    this.missing = new Set(options.missingValues?.map((text) => text.trim()));
    this.hasShortcuts = options.decimal !== ',' && options.thousands !== '.';
    this.isPointOpen = options.decimal === undefined && options.thousands === undefined;
  }

  read(text: number): void {
    const { bytes, offsets } = this.texts;
    const start = offsets[text]!;
    const end = offsets[text + 1]!;
    if (this.missing.size > 0 && this.missing.has(pooledText(this.texts, text).trim())) this.take(PLACEHOLDER);
    else if (isLetter(bytes[start]!) ? !this.readWord(bytes, start, end) : !this.readPlain(bytes, start, end))
      this.take(this.readingOf(text));
  }

  readingOf(index: number): Reading {
    const text = pooledText(this.texts, index).trim();
    if (text.length > MOST_VALUE_LENGTH) return /^\d+$/.test(text) ? { form: Form.Code, values: [] } : WORD;
    let reading = this.remembered.get(text);
    if (reading) return reading;
    reading = this.parse(text);
    // Numbers seldom repeat, while dates and keywords do.
    if (reading.form !== Form.Number && this.remembered.size < MOST_REMEMBERED) this.remembered.set(text, reading);
    return reading;
  }

  private parse(text: string): Reading {
    if (!/\d/.test(text) || text.startsWith('#')) return readKeyword(text) ?? WORD;
    if (/^(?:0|[1-9]\d*)$/.test(text) && text.length <= MOST_DIGITS)
      return { form: Form.Digits, values: [Number(text)] };
    return this.numbers.read(text) ?? readMoment(text, this.options) ?? WORD;
  }

  private take(reading: Reading): void {
    const fits = fitsOf(reading);
    this.set(reading.form, fits, reading.values[31 - Math.clz32(fits & -fits)] ?? 0);
  }

  private set(form: Form, fits: number, value: number): true {
    this.form = form;
    this.fits = fits;
    this.value = value;
    return true;
  }

  /** Text that starts with a letter, is too long for a keyword and has no digit. */
  private readWord(bytes: Uint8Array, start: number, end: number): boolean {
    let last = end;
    while (bytes[last - 1]! <= 0x20) last--;
    if (last - start <= MOST_KEYWORD_BYTES) return false;
    if (last - start <= MOST_VALUE_LENGTH) for (let at = start; at < last; at++) if (isDigit(bytes[at]!)) return false;
    return this.set(Form.Word, 0, 0);
  }

  /** `42`, `-3.5` or `2025-03-31`. */
  private readPlain(bytes: Uint8Array, start: number, end: number): boolean {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let point = first;
    while (point < end && isDigit(bytes[point]!)) point++;
    const digits = point - first;
    if (digits === 0 || digits > MOST_DIGITS || (digits > 1 && bytes[first] === ZERO)) return false;
    if (point === end)
      return this.set(first === start ? Form.Digits : Form.Number, BOTH_FIT, parseDecimal(bytes, start, end) + 0);

    if (end - start === 10 && point === start + 4 && bytes[point] === MINUS && bytes[point + 3] === MINUS) {
      const day = dayValue(
        digitsAt(bytes, start, point),
        digitsAt(bytes, point + 1, point + 3),
        digitsAt(bytes, point + 4, end),
      );
      return !Number.isNaN(day) && this.set(Form.Date, 1, day);
    }
    if (!this.hasShortcuts || bytes[point] !== POINT || point + 1 === end) return false;
    const value = parseDecimal(bytes, start, end) + 0;
    const mayBeGrouped = this.isPointOpen && end - point === 4 && digits <= 3 && bytes[first] !== ZERO;
    return !Number.isNaN(value) && this.set(Form.Number, mayBeGrouped ? BOTH_FIT | OPEN : POINT_FITS, value);
  }
}
