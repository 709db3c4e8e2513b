// The hot path. Nearly every cell of every workbook is spelled in one of a few ways, which are read here straight
// from the bytes. At anything else it stops, and the general scanner reads that element.
import { DecimalReader } from '../decimal-reader';
import { decodeLatin1 } from '../text/bytes';
import { SMALL_DIGITS } from '../text/ascii';
import { word, viewAsWords } from '../words';
import { EQUALS, GREATER_THAN, LESS_THAN, QUOTE, SLASH, SPACE, startsWith, ZERO } from '../xml/bytes';
import { CellType, type CellWriter } from './cell-writer';
import type { SheetFormulas } from './formulas';
import { plainTextEnd } from './rich-text';

const NOT_PLAIN = -1;
const A = 0x41;
const Z = 0x5a;
const NINE = 0x39;
const F = 0x66;
const H = 0x68;
const CAPITAL_L = 0x4c;
/** The column ZZZ. */
const LAST_COLUMN = 18_278;
/** With its closing quote, a row's number fits two words. */
const ROW_DIGITS = 7;
/** No element is started this near the end, and no test looks further ahead. A read past the end would slow all reads. */
const MARGIN = 128;

const ROW_START = '<row r="';
const COLUMN_START = '<col ';
const CELL_START = word('<c r');
const FORMAT_START = word(' s="');
const TYPE_START = word(' t="');
const [SHARED_TYPE, BOOLEAN_TYPE, NUMBER_TYPE] = [word('="s"'), word('="b"'), word('="n"')];
const VALUE_START = word('><v>');
const ENDS_WITHOUT_RESULT = ['></c>', '><v></v></c>', '><v/></c>', '><v /></c>'];
const [VALUE_END, CELL_END, FORMULA_END] = [word('</v>'), word('</c>'), word('</f>')];
const NEXT_ROW = [word('</ro'), word('w><r'), word('ow r')] as const;

/** Reads the plain rows and cells of one chunk. Each method returns the position after what it read, or `NOT_PLAIN`. */
export class PlainCells {
  private readonly words: DataView;
  private readonly limit: number;
  private readonly decimals = new DecimalReader();
  /** The row number that was read last, and its spelling with the closing quote: the length, and the outer words. */
  private row = 0;
  private rowLength = 0;
  private rowHead = 0;
  private rowTail = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly writer: CellWriter,
    private readonly formulas: SheetFormulas,
  ) {
    this.words = viewAsWords(bytes);
    this.limit = bytes.length - MARGIN;
  }

  /** Starts inside a row, and returns where it stopped, which is inside a row too. */
  readFrom(position: number): number {
    let at = position;
    while (at < this.limit) {
      const next = this.words.getInt32(at, true) === CELL_START ? this.cell(at + 4) : this.nextRow(at);
      if (next === NOT_PLAIN) break;
      at = next;
    }
    return at;
  }

  /** Starts and stops between rows. Formatting a sheet to its end can leave a million of `<row r="2" …/>`. */
  readEmptyRows(position: number): number {
    const { bytes } = this;
    let at = position;
    while (at < this.limit && startsWith(bytes, at, ROW_START)) {
      const end = this.rowTagEnd(at + ROW_START.length);
      if (end === NOT_PLAIN || bytes[end - 1] !== SLASH || bytes[end - 2] !== QUOTE) break;
      this.writer.row = this.row - 1;
      at = end + 1;
    }
    return at;
  }

  /** Passes over the columns that only have a width or a format. A sheet may list thousands of `<col min="2" …/>`. */
  passColumns(position: number): number {
    const { bytes } = this;
    let at = position;
    while (at < this.limit && startsWith(bytes, at, COLUMN_START)) {
      const end = this.visibleTagEnd(at + COLUMN_START.length);
      if (end === NOT_PLAIN || bytes[end - 1] !== SLASH || bytes[end - 2] !== QUOTE) break;
      at = end + 1;
    }
    return at;
  }

  /** `</row><row r="2" …>` */
  private nextRow(start: number): number {
    const { bytes, words } = this;
    if (words.getInt32(start, true) !== NEXT_ROW[0] || words.getInt32(start + 4, true) !== NEXT_ROW[1])
      return NOT_PLAIN;
    if (words.getInt32(start + 8, true) !== NEXT_ROW[2] || bytes[start + 13] !== QUOTE) return NOT_PLAIN;
    const end = this.rowTagEnd(start + 14);
    // A `>` after a quote cannot be inside one of a row's values, which are numbers and flags.
    if (end === NOT_PLAIN || bytes[end - 1] !== QUOTE) return NOT_PLAIN;
    this.writer.row = this.row - 1;
    this.writer.column = -1;
    return end + 1;
  }

  /** `2" …`, up to the `>`, of a row that is neither hidden nor grouped. */
  private rowTagEnd(start: number): number {
    const at = this.rowNumber(start);
    return at === NOT_PLAIN ? at : this.visibleTagEnd(at);
  }

  /** The `>` of a row or a column, unless it is hidden or grouped. */
  private visibleTagEnd(start: number): number {
    const { bytes, limit } = this;
    let at = start;
    for (let byte = bytes[at]!; byte !== GREATER_THAN; byte = bytes[++at]!) {
      if (at >= limit || (byte === H && startsWith(bytes, at, 'hidden') && !isOff(bytes, at + 8))) return NOT_PLAIN;
      if (byte === CAPITAL_L && startsWith(bytes, at, 'Level') && !isOff(bytes, at + 7)) return NOT_PLAIN;
    }
    return at;
  }

  /** `2"` */
  private rowNumber(start: number): number {
    const { bytes, words } = this;
    let at = start;
    let row = 0;
    for (let byte = bytes[at]!; byte >= ZERO && byte <= NINE && at - start < ROW_DIGITS; byte = bytes[++at]!)
      row = (row * 10 + byte - ZERO) | 0;
    if (row === 0 || bytes[at++] !== QUOTE) return NOT_PLAIN;
    const isLong = at - start >= 4;
    this.row = row;
    this.rowLength = isLong ? at - start : 0;
    this.rowHead = words.getInt32(start, true);
    this.rowTail = words.getInt32(at - 4, true);
    return at;
  }

  /** `="B2" s="1" t="s">…</c>` */
  private cell(start: number): number {
    const { bytes, words, writer, limit } = this;
    if (bytes[start + 1] !== QUOTE) return NOT_PLAIN;
    let at = start + 2;
    let byte = bytes[at]!;
    let column = 0;
    for (; byte >= A && byte <= Z && column <= LAST_COLUMN; byte = bytes[++at]!)
      column = (column * 26 + byte - A + 1) | 0;
    const rowEnd = at + this.rowLength;
    const isSameRow =
      rowEnd > at && words.getInt32(at, true) === this.rowHead && words.getInt32(rowEnd - 4, true) === this.rowTail;
    at = isSameRow ? rowEnd : this.rowNumber(at);
    if (at === NOT_PLAIN || column === 0 || column > LAST_COLUMN) return NOT_PLAIN;
    writer.row = this.row - 1;
    writer.column = column - 1;
    let next = words.getInt32(at, true);

    let format = 0;
    let type: CellType = CellType.Number;
    // Excel writes the format first, and some other programs the type.
    do {
      if (next === FORMAT_START) {
        format = 0;
        for (byte = bytes[(at += 4)]!; byte >= ZERO && byte <= NINE && at < limit; byte = bytes[++at]!)
          format = format * 10 + byte - ZERO;
        if (byte !== QUOTE) return NOT_PLAIN;
        next = words.getInt32(++at, true);
      }
      if (next === TYPE_START) {
        next = words.getInt32(at + 2, true);
        if (next === SHARED_TYPE) type = CellType.Shared;
        else if (next === BOOLEAN_TYPE) type = CellType.Boolean;
        else if (next !== NUMBER_TYPE) return this.textCell(at + 4, format);
        next = words.getInt32((at += 6), true);
      }
    } while (next === FORMAT_START && at < limit);

    if (next !== VALUE_START) {
      if (bytes[at] === SLASH && bytes[at + 1] === GREATER_THAN) return at + 2;
      at = this.formula(at);
      if (at === NOT_PLAIN) return NOT_PLAIN;
      if (words.getInt32(at, true) !== VALUE_START || bytes[at + 4] === LESS_THAN) return this.withoutResult(at);
      if (bytes[at + 4] === ZERO && type === CellType.Number && isZero(bytes, at + 5))
        this.formulas.hasZeroResult = true;
    }
    const end = this.integer(at + 4, type, format);
    return end === NOT_PLAIN ? this.decimal(at + 4, type, format) : end;
  }

  /** Ends a formula's cell as the programs do that calculate nothing. */
  private withoutResult(at: number): number {
    const end = ENDS_WITHOUT_RESULT.find((text) => startsWith(this.bytes, at, text));
    if (end === undefined) return NOT_PLAIN;
    this.formulas.addUncalculated(this.writer);
    return at + end.length;
  }

  /** `12</v></c>`. Small integers keep to a path of their own, on which they never become doubles. */
  private integer(start: number, type: CellType, format: number): number {
    const { bytes } = this;
    const limit = start + SMALL_DIGITS;
    let end = start;
    let whole = 0;
    for (let byte = bytes[end]!; byte >= ZERO && byte <= NINE && end < limit; byte = bytes[++end]!)
      whole = (whole * 10 + byte - ZERO) | 0;
    if (end === start || !this.closesValue(end)) return NOT_PLAIN;
    this.writer.number(type, format, whole);
    return end + 8;
  }

  /** `-12.5</v></c>` */
  private decimal(start: number, type: CellType, format: number): number {
    const { bytes, limit, decimals } = this;
    let end = decimals.read(bytes, start, limit);
    let number = decimals.value;
    if (bytes[end] !== LESS_THAN || Number.isNaN(number)) {
      while (bytes[end] !== LESS_THAN && end < limit) end++;
      number = parseExponent(decodeLatin1(bytes, start, end));
    }
    // The digits of a larger number may say more than a double holds.
    if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER) || !this.closesValue(end)) return NOT_PLAIN;
    this.writer.number(type, format, number);
    return end + 8;
  }

  private closesValue(at: number): boolean {
    return this.words.getInt32(at, true) === VALUE_END && this.words.getInt32(at + 4, true) === CELL_END;
  }

  /** `inlineStr"><is>…` or `str">…` */
  private textCell(start: number, format: number): number {
    const { bytes } = this;
    if (startsWith(bytes, start, 'inlineStr"')) return this.text(start + 10, '><is><t>', '</t></is></c>', format);
    if (!startsWith(bytes, start, 'str"')) return NOT_PLAIN;
    const at = Math.max(start + 4, this.formula(start + 4));
    // A result that starts with `=` may stand for a picture.
    return bytes[at + 4] === EQUALS ? NOT_PLAIN : this.text(at, '><v>', '</v></c>', format);
  }

  private text(at: number, open: string, close: string, format: number): number {
    const { bytes } = this;
    if (!startsWith(bytes, at, open)) return NOT_PLAIN;
    const end = plainTextEnd(this.words, at + open.length, this.limit);
    if (!startsWith(bytes, end, close)) return NOT_PLAIN;
    this.writer.utf8(format, bytes, at + open.length, end);
    return end + close.length;
  }

  /** `><f …>…</f` or `><f …/`, up to the last `>`. Neither an attribute nor the formula can hold a `<`. */
  private formula(start: number): number {
    const { bytes, limit } = this;
    if (bytes[start] !== GREATER_THAN || bytes[start + 1] !== LESS_THAN || bytes[start + 2] !== F) return NOT_PLAIN;
    if (this.formulas.keepsText) return NOT_PLAIN;
    let at = start + 3;
    if (bytes[at] !== SPACE && bytes[at] !== GREATER_THAN) return NOT_PLAIN;
    while (at < limit && bytes[at] !== LESS_THAN) at++;
    const hasText = this.words.getInt32(at, true) === FORMULA_END;
    if (!hasText && (at >= limit || bytes[at - 2] !== SLASH)) return NOT_PLAIN;
    this.formulas.addBytes(this.writer, bytes, start + 3, at);
    return hasText ? at + 3 : at - 1;
  }
}

/** LibreOffice writes `hidden="false"` and `outlineLevel="0"` in every row. */
const isOff = (bytes: Uint8Array, value: number): boolean => bytes[value] === ZERO || bytes[value] === F;

/** Whether a value that has begun with 0 ends there, or after `.0`. */
const isZero = (bytes: Uint8Array, at: number): boolean => bytes[at] === LESS_THAN || startsWith(bytes, at, '.0<');

const parseExponent = (text: string): number => (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN);
