import { decodeLatin1, decodeUtf8 } from '../text/bytes';
import { APOSTROPHE, COLON, EQUALS, GREATER_THAN, QUOTE, SLASH, SPACE, startsWith } from './bytes';
import { decodeEntities } from './entities';

const NAME_SLOTS = 1024;
const knownNames = new Array<string>(NAME_SLOTS).fill('');

/** A document repeats a few names, so each is made into a string once. */
export function nameAt(bytes: Uint8Array, start: number, end: number): string {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + bytes[at]!) & (NAME_SLOTS - 1);
  const known = knownNames[hash]!;
  if (known.length === end - start && startsWith(bytes, start, known)) return known;
  // As a property key the string is interned, which makes comparing it with a literal quick.
  return (knownNames[hash] = Object.keys({ [decodeLatin1(bytes, start, end)]: 0 })[0]!);
}

export const INCOMPLETE = -1;
export const MALFORMED = -2;

/** The start tag that the scanner stands on. It is reused, so keep what you read from it and not the tag. */
export class Tag {
  /** The name without its namespace prefix. */
  name = '';
  isEmpty = false;
  private bytes: Uint8Array = new Uint8Array();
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
    const { bytes, marks } = this;
    const mark = this.find(name);
    return mark < 0 ? undefined : decodeEntities(decodeUtf8(bytes, marks[mark + 3], marks[mark + 4]));
  }

  has(name: string): boolean {
    return this.find(name) >= 0;
  }

  private find(name: string): number {
    const { bytes, marks } = this;
    for (let mark = 0; mark < this.markCount; mark += 5) {
      const start = marks[mark + 2]! - name.length;
      if (
        (start === marks[mark] || start === marks[mark + 1]) &&
        startsWith(bytes, start, name) &&
        !startsWith(bytes, marks[mark]!, 'xmlns:')
      ) {
        return mark;
      }
    }
    return -1;
  }

  number(name: string): number | undefined {
    const number = parseFloat(this.get(name) ?? '');
    return Number.isFinite(number) ? number : undefined;
  }

  flag(name: string, absent = false): boolean {
    const value = this.get(name)?.trim().toLowerCase();
    return value === undefined ? absent : value === '1' || value === 'true';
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
        return end + 1;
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
