import type { TextOptions } from '../../workbook';
import { parseDateOrTime } from './dates';
import { readKeyword } from './keywords';
import { NumberReader } from './numbers';
import { CODE, Form, type ParsedText, WORD } from './parsed-text';
import { MAX_EXACT_DIGITS } from './precision';

const MAX_VALUE_LENGTH = 64;

/** Right-to-left exports put these invisible marks around signs and digits. */
const DIRECTION_MARKS = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g;

/** Drops padding and direction marks, and narrows the wide digits of East Asian text: `１２．５`. */
function normalize(text: string): string {
  if (!/[\u061c-\uffff]/.test(text)) return text.trim();
  const visible = text.replace(DIRECTION_MARKS, '').trim();
  return /[０-９]/.test(visible) ? visible.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')) : visible;
}

/** Says what a text looks like, taken alone. */
export class ValueParser {
  private readonly numbers: NumberReader;

  constructor(private readonly options: TextOptions) {
    this.numbers = new NumberReader(options);
  }

  parse(padded: string): ParsedText {
    const text = normalize(padded);
    if (/^\d+$/.test(text)) {
      const isCode = text.length > MAX_EXACT_DIGITS || /^0./.test(text);
      return isCode ? CODE : { form: Form.Digits, values: [Number(text), Number(text)], traits: 0 };
    }
    if (text.length > MAX_VALUE_LENGTH) return WORD;
    const value = /\d/.test(text) ? (this.numbers.read(text) ?? parseDateOrTime(text, this.options)) : undefined;
    return value ?? readKeyword(text) ?? WORD;
  }
}
