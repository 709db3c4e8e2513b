import type { Row as TypedRow, Warn } from '@eparse/serializer';
import { CellKind, type NumberRole } from '@eparse/workbook';
import { escapeCharacter, escapeXml } from '../xml/text';

const DAY = 86_400_000;
const MAX_TEXT_LENGTH = 32_767;
/** The errors that every version of Excel accepts in a file. */
const ERRORS = new Set(['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A']);
const FIRST_DATE = { 1900: Date.UTC(1900, 0, 1), 1904: Date.UTC(1904, 0, 2) };
/** Excel's 1900 calendar holds a 29 February 1900, which moves all later days up by one. */
const MARCH_1900 = Date.UTC(1900, 2, 1);

// eslint-disable-next-line no-control-regex -- XML cannot hold these
const UNWRITABLE = /[\x00-\x08\x0b-\x1f\x7f\ufffe\uffff]|_(?=x[\da-fA-F]{4})/g;
// eslint-disable-next-line no-control-regex -- as above
const NEEDS_CARE = /[\x00-\x1f\x7f\ufffe\uffff&<>"]|_x|^\s|\s$/;

/** All readers take a carriage return as an entity, and only some as `_x000D_`. */
const escapeUnwritable = (character: string): string => (character === '\r' ? '&#13;' : escapeCharacter(character));

export const escapeText = (text: string): string => escapeXml(text).replace(UNWRITABLE, escapeUnwritable);

/** A value as a cell holds it, apart from its address and its style. */
export interface EncodedValue {
  /** The `t` attribute with a space before it, or empty. */
  type: string;
  content: string;
  /** For a number: what its format must show it as, and a format that does. Empty is General. */
  format?: { role: NumberRole; code: string };
}

const PLAIN_NUMBER = { role: 'number', code: '' } as const;

/** Spells typed values as worksheet XML. */
export class CellEncoder {
  constructor(
    private readonly warn: Warn,
    private readonly calendar: 1900 | 1904 = 1900,
  ) {}

  /** The cell must not be blank. */
  encode(row: TypedRow, column: number): EncodedValue {
    const number = row.numbers[column]!;
    switch (row.kinds[column]) {
      case CellKind.Number:
        return { type: '', content: `<v>${number}</v>`, format: PLAIN_NUMBER };
      case CellKind.Boolean:
        return { type: ' t="b"', content: `<v>${number}</v>` };
      case CellKind.Date:
        return number < FIRST_DATE[this.calendar] ? this.earlyDate(String(row.value(column))) : this.date(number);
      case CellKind.Time:
        return serial(number, 'time', 'hh:mm:ss');
      case CellKind.Duration:
        return serial(number, 'duration', '[h]:mm:ss');
      case CellKind.Error:
        if (ERRORS.has(row.text(column))) return { type: ' t="e"', content: `<v>${row.text(column)}</v>` };
        return this.text(row.text(column));
      default:
        return this.text(row.text(column));
    }
  }

  /** An inline string: it never runs as a formula, and needs no table of all strings in memory. */
  text(whole: string): EncodedValue {
    const text = whole.length > MAX_TEXT_LENGTH ? this.cut(whole) : whole;
    const content = NEEDS_CARE.test(text)
      ? `<is><t xml:space="preserve">${escapeText(text)}</t></is>`
      : `<is><t>${text}</t></is>`;
    return { type: ' t="inlineStr"', content };
  }

  private date(time: number): EncodedValue {
    const leapDay = this.calendar === 1900 && time >= MARCH_1900 ? DAY : 0;
    const elapsed = time - FIRST_DATE[this.calendar] + DAY + leapDay;
    return serial(elapsed, 'date', elapsed % DAY === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss');
  }

  private earlyDate(text: string): EncodedValue {
    const message = `Excel has no dates before ${this.calendar}, so they are written as text.`;
    this.warn({ code: 'early-dates', message });
    return this.text(text);
  }

  private cut(text: string): string {
    const message = `Excel holds ${MAX_TEXT_LENGTH} characters in a cell, so longer text is cut. Other formats keep it whole.`;
    this.warn({ code: 'text-cut', message });
    return cutText(text, MAX_TEXT_LENGTH);
  }
}

/** Excel counts dates and times in days. */
const serial = (milliseconds: number, role: NumberRole, code: string): EncodedValue => ({
  type: '',
  content: `<v>${milliseconds / DAY}</v>`,
  format: { role, code: milliseconds % 1000 === 0 ? code : `${code}.000` },
});

/** Never between the halves of a surrogate pair. */
export const cutText = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
