import type { Row as TypedRow, Warn } from '@eparse/serializer/internal';
import { escapeCharacter, escapeXml } from '../xml/text';
import { type ExcelValue, fitText, toExcelValue } from './excel-value';

// eslint-disable-next-line no-control-regex -- XML cannot hold these
const UNWRITABLE = /[\x00-\x08\x0b-\x1f\x7f\ufffe\uffff]|_(?=x[\da-fA-F]{4})/g;
// eslint-disable-next-line no-control-regex -- as above
const NEEDS_CARE = /[\x00-\x1f\x7f\ufffe\uffff&<>"]|_x|^\s|\s$/;

/** All readers take a carriage return as an entity, and only some as `_x000D_`. */
const escapeUnwritable = (character: string): string => (character === '\r' ? '&#13;' : escapeCharacter(character));

export const escapeText = (text: string): string => escapeXml(text).replace(UNWRITABLE, escapeUnwritable);

/** A value as a cell holds it, apart from its address and its style. */
export interface EncodedValue extends Pick<ExcelValue, 'format'> {
  /** The `t` attribute with a space before it, or empty. */
  type: string;
  content: string;
}

/** Spells typed values as worksheet XML. */
export class CellEncoder {
  constructor(
    private readonly warn: Warn,
    private readonly calendar: 1900 | 1904 = 1900,
  ) {}

  /** The cell must not be blank. */
  encode(row: TypedRow, column: number): EncodedValue {
    const { value, format } = toExcelValue(row, column, this.warn, this.calendar);
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'object') return { type: ' t="e"', content: `<v>${value.error}</v>` };
    return { type: typeof value === 'boolean' ? ' t="b"' : '', content: `<v>${Number(value)}</v>`, format };
  }

  /** An inline string: it never runs as a formula, and needs no table of all strings in memory. */
  text(whole: string): EncodedValue {
    const text = fitText(whole, this.warn);
    const content = NEEDS_CARE.test(text)
      ? `<is><t xml:space="preserve">${escapeText(text)}</t></is>`
      : `<is><t>${text}</t></is>`;
    return { type: ' t="inlineStr"', content };
  }
}
