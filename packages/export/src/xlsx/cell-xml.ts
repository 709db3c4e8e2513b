import { CellKind } from '@eparse/core';
import type { Row, Warn } from '@eparse/serializer';
import { columnLetters } from '@eparse/workbook';

const DAY = 86_400_000;
const LONGEST_TEXT = 32_767;
/** The errors that every version of Excel accepts in a file. */
const ERRORS = new Set(['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A']);
const FIRST_DATE = { 1900: Date.UTC(1900, 0, 1), 1904: Date.UTC(1904, 0, 2) };
/** Excel's 1900 calendar holds a 29 February 1900, which moves all later days up by one. */
const MARCH_1900 = Date.UTC(1900, 2, 1);

// eslint-disable-next-line no-control-regex -- XML cannot hold these
const UNWRITABLE = /[\x00-\x08\x0b-\x1f\x7f\ufffe\uffff]|_(?=x[\da-fA-F]{4})/g;
// eslint-disable-next-line no-control-regex -- as above
const NEEDS_CARE = /[\x00-\x1f\x7f\ufffe\uffff&<>"]|_x|^\s|\s$/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character]!);

/** OOXML spells such a character `_x0007_`. All readers take a carriage return as an entity, and only some that way. */
const escapeUnwritable = (character: string): string =>
  character === '\r' ? '&#13;' : `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Gives the index of a style in the workbook, adding it if need be. */
export interface Styles {
  bold(): number;
  numberFormat(code: string): number;
}

/**
 * Spells rows as worksheet XML. ExcelJS's own rows take several times as long, drop control characters, and put the
 * first two months of 1900 a day off.
 */
export class CellXml {
  private readonly letters: string[] = [];
  private readonly formats = new Map<string, number>();

  constructor(
    private readonly styles: Styles,
    private readonly warn: Warn,
    private readonly calendar: 1900 | 1904 = 1900,
  ) {}

  /** Rows count from 1. `names` start at the column `from`. */
  header(names: readonly string[], number = 1, from = 0): string {
    const style = this.styles.bold();
    const cells = names.map((name, index) => `${this.start(from + index, `${number}`)} s="${style}"${this.text(name)}`);
    return `<row r="${number}">${cells.join('')}</row>`;
  }

  row(row: Row, number: number): string {
    const digits = `${number}`;
    let cells = '';
    for (let column = 0; column < row.kinds.length; column++) {
      if (row.kinds[column] !== CellKind.Blank) cells += this.start(column, digits) + this.content(row, column);
    }
    return `<row r="${digits}">${cells}</row>`;
  }

  private start(column: number, row: string): string {
    return `<c r="${(this.letters[column] ??= columnLetters(column))}${row}"`;
  }

  private content(row: Row, column: number): string {
    const number = row.numbers[column]!;
    switch (row.kinds[column]) {
      case CellKind.Number:
        return `><v>${number}</v></c>`;
      case CellKind.Boolean:
        return ` t="b"><v>${number}</v></c>`;
      case CellKind.Date:
        return number < FIRST_DATE[this.calendar] ? this.earlyDate(String(row.value(column))) : this.date(number);
      case CellKind.Time:
        return this.serial(number, 'hh:mm:ss');
      case CellKind.Duration:
        return this.serial(number, '[h]:mm:ss');
      case CellKind.Error:
        return ERRORS.has(row.text(column)) ? ` t="e"><v>${row.text(column)}</v></c>` : this.text(row.text(column));
      default:
        return this.text(row.text(column));
    }
  }

  private date(time: number): string {
    const leapDay = this.calendar === 1900 && time >= MARCH_1900 ? DAY : 0;
    const elapsed = time - FIRST_DATE[this.calendar] + DAY + leapDay;
    return this.serial(elapsed, elapsed % DAY === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss');
  }

  private earlyDate(text: string): string {
    this.warn({
      code: 'early-dates',
      message: `Excel has no dates before ${this.calendar}, so they are written as text.`,
    });
    return this.text(text);
  }

  private serial(milliseconds: number, format: string): string {
    const code = milliseconds % 1000 === 0 ? format : `${format}.000`;
    let style = this.formats.get(code);
    if (style === undefined) this.formats.set(code, (style = this.styles.numberFormat(code)));
    return ` s="${style}"><v>${milliseconds / DAY}</v></c>`;
  }

  /** An inline string: it never runs as a formula, and needs no table of all strings in memory. */
  private text(whole: string): string {
    const text = whole.length > LONGEST_TEXT ? this.cut(whole) : whole;
    if (!NEEDS_CARE.test(text)) return ` t="inlineStr"><is><t>${text}</t></is></c>`;
    const escaped = escapeXml(text).replace(UNWRITABLE, escapeUnwritable);
    return ` t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
  }

  private cut(text: string): string {
    const message = `Excel holds ${LONGEST_TEXT} characters in a cell, so longer text is cut. Other formats keep it whole.`;
    this.warn({ code: 'text-cut', message });
    return cutText(text, LONGEST_TEXT);
  }
}

/** Never between the halves of a surrogate pair. */
export const cutText = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
