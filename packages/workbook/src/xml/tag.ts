import { isDigit, SMALL_DIGITS } from '../text/ascii';
import { APOSTROPHE, COLON, EQUALS, GREATER_THAN, QUOTE, SLASH, SPACE, startsWith, ZERO } from './bytes';
import { fastView } from '../text/bytes';
import { findElementEnd } from './element-end';
import { attributeAt, nameAt } from './string-cache';

export const INCOMPLETE = -1;
export const MALFORMED = -2;
const NO_BYTES = fastView(new Uint8Array());

/** The start tag that the scanner stands on. It is reused, so keep what you read from it and not the tag. */
export class Tag {
  /** The name without its namespace prefix. */
  name = '';
  isEmpty = false;
  /** The position after the tag, or after its element if that was skipped. */
  end = 0;
  private bytes = NO_BYTES;
  private nameStart = 0;
  private localStart = 0;
  /** For each attribute: where its name starts, its local name starts, its name ends, and its value starts and ends. */
  private readonly marks: number[] = [];
  private markCount = 0;

  get prefix(): string {
    return this.localStart === this.nameStart ? '' : nameAt(this.bytes, this.nameStart, this.localStart - 1);
  }

  /** An attribute's value. A name with no colon matches under any prefix. */
  get(name: string): string | undefined {
    const mark = this.find(name);
    return mark < 0 ? undefined : this.value(mark);
  }

  has(name: string): boolean {
    return this.find(name) >= 0;
  }

  number(name: string): number | undefined {
    const mark = this.find(name);
    if (mark < 0) return undefined;
    const { bytes, marks } = this;
    const start = marks[mark + 3]!;
    const end = marks[mark + 4]!;
    // Most are small whole numbers, which need no string.
    let whole = 0;
    let at = start;
    for (; at < end && at - start < SMALL_DIGITS && isDigit(bytes[at]!); at++) whole = whole * 10 + bytes[at]! - ZERO;
    if (at === end && end > start) return whole;
    const number = parseFloat(this.value(mark));
    return Number.isFinite(number) ? number : undefined;
  }

  flag(name: string, absent = false): boolean {
    const value = this.get(name);
    if (value === undefined) return absent;
    return value === '1' || (value !== '0' && /^\s*(?:1|true)\s*$/i.test(value));
  }

  /**
   * Asks the scanner to pass over all that the element holds, as if it were empty, and returns the element's XML.
   * Where that cannot be done quickly, as at the end of a chunk, it returns undefined and the content comes as usual.
   */
  skipContent(): Uint8Array | undefined {
    const { bytes } = this;
    const end = this.isEmpty ? -1 : findElementEnd(bytes, this.end, this.name);
    if (end < 0) return undefined;
    this.end = end;
    this.isEmpty = true;
    return new Uint8Array(bytes.buffer, bytes.byteOffset + this.nameStart - 1, end - this.nameStart + 1);
  }

  private value(mark: number): string {
    return attributeAt(this.bytes, this.marks[mark + 3]!, this.marks[mark + 4]!);
  }

  private find(name: string): number {
    const { bytes, marks, markCount } = this;
    const { length } = name;
    for (let mark = 0; mark < markCount; mark += 5) {
      const start = marks[mark + 2]! - length;
      if (start !== marks[mark] && start !== marks[mark + 1]) continue;
      if (startsWith(bytes, start, name) && !startsWith(bytes, marks[mark]!, 'xmlns:')) return mark;
    }
    return -1;
  }

  /** Reads the tag whose name begins at `start`. Returns the position after it, `INCOMPLETE` or `MALFORMED`. */
  read(bytes: Uint8Array, start: number): number {
    this.bytes = bytes;
    this.markCount = 0;
    let at = this.readName(start);
    if (at >= bytes.length) return INCOMPLETE;
    if (at === start) return MALFORMED;
    const localStart = this.localStart;
    this.name = nameAt(bytes, localStart, at);

    while (at >= 0) {
      at = skipSpace(bytes, at);
      this.isEmpty = bytes[at] === SLASH;
      const end = this.isEmpty ? at + 1 : at;
      if (end >= bytes.length) return INCOMPLETE;
      if (bytes[end] === GREATER_THAN) {
        this.nameStart = start;
        this.localStart = localStart;
        return (this.end = end + 1);
      }
      at = this.readAttribute(at);
    }
    return at;
  }

  private readName(start: number): number {
    const { bytes } = this;
    this.localStart = start;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte > GREATER_THAN) continue;
      if (byte <= SPACE || byte === GREATER_THAN || byte === SLASH || byte === EQUALS) break;
      if (byte === COLON) this.localStart = at + 1;
    }
    return at;
  }

  private readAttribute(start: number): number {
    const { bytes, marks } = this;
    const nameEnd = this.readName(start);
    const equals = skipSpace(bytes, nameEnd);
    const open = skipSpace(bytes, equals + 1);
    if (open >= bytes.length) return INCOMPLETE;
    const quote = bytes[open];
    if (bytes[equals] !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) return MALFORMED;
    let close = open + 1;
    while (close < bytes.length && bytes[close] !== quote) close++;
    if (close === bytes.length) return INCOMPLETE;
    marks[this.markCount++] = start;
    marks[this.markCount++] = this.localStart;
    marks[this.markCount++] = nameEnd;
    marks[this.markCount++] = open + 1;
    marks[this.markCount++] = close;
    return close + 1;
  }
}

function skipSpace(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && bytes[at]! <= SPACE) at++;
  return at;
}
