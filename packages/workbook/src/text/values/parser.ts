import type { TextOptions } from '../../workbook';
import { readMoment } from './dates';
import { readKeyword } from './keywords';
import { MOST_DIGITS, NumberReader } from './numbers';
import { CODE, Form, type Reading, WORD } from './reading';

const MOST_VALUE_LENGTH = 64;

/** East Asian text has wide forms of digits and marks: `１２．５`. */
const narrowed = (text: string): string =>
  /[０-９]/.test(text) ? text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')) : text;

/** Says what a text looks like, taken alone. */
export class ValueParser {
  private readonly numbers: NumberReader;

  constructor(private readonly options: TextOptions) {
    this.numbers = new NumberReader(options);
  }

  parse(padded: string): Reading {
    const text = narrowed(padded.trim());
    if (/^\d+$/.test(text)) {
      const isCode = text.length > MOST_DIGITS || /^0./.test(text);
      return isCode ? CODE : { form: Form.Digits, values: [Number(text), Number(text)] };
    }
    if (text.length > MOST_VALUE_LENGTH) return WORD;
    const value = /\d/.test(text) ? (this.numbers.read(text) ?? readMoment(text, this.options)) : undefined;
    return value ?? readKeyword(text) ?? WORD;
  }
}
