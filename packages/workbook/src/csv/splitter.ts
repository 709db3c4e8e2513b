import { BACKSLASH, EQUALS, LINE_FEED, QUOTE, RETURN, SPACE, TAB } from '../text/ascii';
import { encodeUtf8 } from '../text/bytes';
import { FieldEndFinder } from './field-end-finder';

const MAX_LINE_END_BYTES = '\r\r\n'.length;
/** V8 compiles a function that is called often better than one long loop. */
const BATCH_BYTES = 8192;

export interface CsvDialect {
  /** Empty for a file of one column. */
  delimiter: string;
  /** Spaces follow every delimiter, so those around a field only line the columns up. */
  isSpaced: boolean;
  /** The byte that encloses a field. */
  quote: number;
  /** A backslash makes the next character plain, as MySQL and Spark write them. */
  hasBackslashEscapes: boolean;
}

/** The dialect of RFC 4180, with any delimiter. */
export const plainDialect = (delimiter: string): CsvDialect => ({
  delimiter,
  isSpaced: false,
  quote: QUOTE,
  hasBackslashEscapes: false,
});

/**
 * Steps through the fields of UTF-8 text without making strings, and describes the current one in its properties.
 * It follows RFC 4180, except that a quote which breaks those rules never reaches past its own line.
 */
export class Splitter {
  row = 0;
  column = -1;
  /** The field's content, without the quotes around it. */
  start = 0;
  end = 0;
  isQuoted = false;
  /** The content holds an escape, a doubled quote or a line break. */
  isEscaped = false;
  /** The field's quotes break the dialect's rules. */
  isMisquoted = false;
  /** The field opens a quote that nothing closes. */
  isUnclosed = false;
  endsRow = false;
  private position = 0;
  private readonly delimiter: Uint8Array;
  private readonly delimiterByte: number;
  private readonly isSpaced: boolean;
  private readonly quote: number;
  /** The byte that escapes the next, or -1. */
  private readonly escape: number;
  private readonly isSimple: boolean;
  private readonly finder: FieldEndFinder;

  constructor(
    private readonly bytes: Uint8Array,
    { delimiter, isSpaced, quote, hasBackslashEscapes }: CsvDialect,
  ) {
    this.delimiter = encodeUtf8(delimiter);
    this.delimiterByte = this.delimiter[0] ?? LINE_FEED;
    this.isSpaced = isSpaced;
    this.quote = quote;
    this.escape = hasBackslashEscapes ? BACKSLASH : -1;
    this.isSimple = !isSpaced && !hasBackslashEscapes && quote === QUOTE && this.delimiter.length === 1;
    this.finder = new FieldEndFinder(bytes, this.delimiterByte);
  }

  /** Moves to the next field, blank ones too. Returns false at the end of the text. */
  next(): boolean {
    const { bytes, position } = this;
    if (position >= bytes.length && (this.endsRow || position === 0)) return false;
    if (this.endsRow) this.row++;
    this.column = this.endsRow ? 0 : this.column + 1;
    this.isQuoted = this.isEscaped = this.isMisquoted = this.isUnclosed = false;

    const first = bytes[position]! <= SPACE ? this.skipPadding(position) : position;
    this.start = this.isSpaced && this.column > 0 ? first : position;
    const stop = bytes[first] === this.quote ? this.readQuoted(first) : this.readPlain(first);
    this.passStop(stop);
    return true;
  }

  /** A shortcut for most fields: it reads those that start with no quote, space or `=`, and reports the filled ones. */
  readSimpleFields(take: (row: number, column: number, start: number, end: number) => void): void {
    if (!this.isSimple) return;
    const { bytes, finder, delimiterByte } = this;
    const limit = bytes.length - MAX_LINE_END_BYTES;
    let { position, row, column, endsRow } = this;
    const pause = Math.min(limit, position + BATCH_BYTES);
    while (position < pause) {
      const first = bytes[position]!;
      if (first === QUOTE || first === SPACE || first === EQUALS) break;
      const stop = finder.from(position);
      if (stop >= limit) break;
      const byte = bytes[stop];
      const isReturn = byte === RETURN && bytes[stop + 1] === LINE_FEED;
      if (byte !== delimiterByte && byte !== LINE_FEED && !isReturn) break;
      if (endsRow) {
        row++;
        column = 0;
      } else column++;
      if (stop > position) take(row, column, position, stop);
      endsRow = byte === LINE_FEED || isReturn;
      position = isReturn ? stop + 2 : stop + 1;
    }
    this.position = position;
    this.row = row;
    this.column = column;
    this.endsRow = endsRow;
  }

  /** Whether a delimiter, a line end or the end of the text is here. */
  private isStop(at: number): boolean {
    const { bytes, delimiter } = this;
    if (at >= bytes.length || bytes[at] === LINE_FEED || bytes[at] === RETURN) return true;
    if (bytes[at] !== this.delimiterByte) return false;
    for (let index = 1; index < delimiter.length; index++) if (bytes[at + index] !== delimiter[index]) return false;
    return true;
  }

  private findStop(from: number): number {
    let at = this.finder.from(from);
    while (!this.isStop(at)) at = this.finder.from(at + 1);
    return at;
  }

  private passStop(stop: number): void {
    const { bytes } = this;
    this.endsRow = stop >= bytes.length || bytes[stop] === LINE_FEED || bytes[stop] === RETURN;
    if (!this.endsRow) this.position = stop + this.delimiter.length;
    else if (bytes[stop] !== RETURN) this.position = stop + 1;
    else if (bytes[stop + 1] === LINE_FEED) this.position = stop + 2;
    // Writing CR LF through a text stream on Windows gives CR CR LF.
    else this.position = bytes[stop + 1] === RETURN && bytes[stop + 2] === LINE_FEED ? stop + 3 : stop + 1;
  }

  /** Skips spaces and tabs, unless they are the delimiter. */
  private skipPadding(from: number): number {
    const { bytes, delimiterByte } = this;
    let at = from;
    while (at < bytes.length && (bytes[at] === SPACE || bytes[at] === TAB) && bytes[at] !== delimiterByte) at++;
    return at;
  }

  private findUnescapedStop(from: number): number {
    const { bytes } = this;
    let at = from;
    for (; !this.isStop(at); at++) {
      if (bytes[at] !== BACKSLASH || at + 1 === bytes.length) continue;
      this.isEscaped = true;
      at++;
    }
    return at;
  }

  /** Returns where the field stops, as `readQuoted` does. */
  private readPlain(first: number): number {
    const stop = (this.end = this.escape < 0 ? this.findStop(first) : this.findUnescapedStop(first));
    if (stop === first) this.start = stop;
    else if (this.isSpaced) while (this.bytes[this.end - 1] === SPACE) this.end--;
    return stop;
  }

  private readQuoted(opening: number): number {
    const { bytes, quote, escape } = this;
    const highestSpecial = Math.max(quote, escape);
    let isEscaped = false;
    for (let at = opening + 1; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte > highestSpecial) continue;
      if (byte === LINE_FEED || byte === RETURN) isEscaped = true;
      else if (byte === escape || (byte === quote && bytes[at + 1] === quote)) {
        isEscaped = true;
        at++;
      } else if (byte === quote) {
        const stop = this.skipPadding(at + 1);
        if (!this.isStop(stop)) break;
        this.setQuoted(opening, at, isEscaped);
        return stop;
      }
    }
    return this.readMisquoted(opening);
  }

  /** `"Big" Joe` or `"a "b", c"` stops where its quotes have paired up. Failing that, the quote is a plain character. */
  private readMisquoted(opening: number): number {
    const { bytes, quote } = this;
    this.isMisquoted = true;
    let isInside = false;
    for (let at = opening; ; at++) {
      if (bytes[at] === quote) isInside = !isInside;
      else if (!isInside && this.isStop(at)) {
        if (bytes[at - 1] === quote) this.setQuoted(opening, at - 1, true);
        else this.end = at;
        return at;
      } else if (at >= bytes.length || bytes[at] === LINE_FEED || bytes[at] === RETURN) break;
    }
    this.isUnclosed = true;
    return (this.end = this.findStop(opening));
  }

  private setQuoted(opening: number, closing: number, isEscaped: boolean): void {
    this.start = opening + 1;
    this.end = closing;
    this.isQuoted = true;
    this.isEscaped = isEscaped;
  }
}
