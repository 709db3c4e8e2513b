import { Fields } from '../biff/fields';
import { damaged, truncated } from '../errors';
import { isBof, Rec } from './record-types';

export const HEADER_BYTES = 4;
const [WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

/** How a file spells its records. BIFF 7 is BIFF 5. */
export interface Dialect {
  version: 2 | 3 | 4 | 5 | 8;
  /** Decodes the text of versions before 8, which is in a code page. */
  decode(bytes: Buffer): string;
}

export const startsSubstream = (stream: Buffer, offset: number): boolean =>
  offset + 2 * HEADER_BYTES <= stream.length && isBof(stream.readUInt16LE(offset));

/** Before Excel 5, and from some writers since, an xls is its records with no container. No text starts so. */
export const isBareStream = (bytes: Buffer): boolean =>
  startsSubstream(bytes, 0) && [4, 6, 8, 16].includes(bytes.readUInt16LE(2));

/** Where the body of each record of a whole stream lies. */
export function* recordsOf(stream: Buffer): Generator<{ type: number; start: number; end: number }> {
  for (let start = HEADER_BYTES, end; start <= stream.length; start = end + HEADER_BYTES) {
    end = Math.min(start + stream.readUInt16LE(start - 2), stream.length);
    yield { type: stream.readUInt16LE(start - HEADER_BYTES), start, end };
  }
}

/** Walks the records of one substream, from its BOF to its EOF, and passes over the substreams inside it. */
export class Records extends Fields {
  constructor(
    stream: Buffer,
    start: number,
    readonly dialect: Dialect,
  ) {
    super(stream);
    this.end = start;
    this.advance();
  }

  /** Where the next record starts. */
  get offset(): number {
    return this.end;
  }

  /** Moves to the next record. False at the end of the substream. */
  next(): boolean {
    this.advance();
    for (let depth = 0; depth > 0 || isBof(this.type); this.advance()) {
      if (isBof(this.type)) depth++;
      else if (this.type === Rec.Eof) depth--;
    }
    return this.type !== Rec.Eof;
  }

  /** Moves on to the record's continuation if it has no bytes left. False if there is none either. */
  hasMore(): boolean {
    while (this.left === 0) {
      if (this.end + HEADER_BYTES > this.bytes.length || this.bytes.readUInt16LE(this.end) !== Rec.Continue)
        return false;
      this.advance();
    }
    return true;
  }

  /** Reads a text of `length` characters. */
  text(length: number): string {
    if (this.dialect.version < 8) return this.dialect.decode(this.slice(Math.min(length, this.left)));
    // Some writers give an empty text no flags.
    if (length === 0 && this.left === 0) return '';
    const flags = this.u8();
    const formatting = (flags & HAS_RUNS ? 4 * this.u16() : 0) + (flags & HAS_PHONETICS ? this.u32() : 0);
    const text = this.characters(length, flags);
    for (let rest = formatting; rest > 0 && this.hasMore();) {
      const step = Math.min(rest, this.left);
      this.skip(step);
      rest -= step;
    }
    return text;
  }

  /** A text may run on into further records, each of which says again how wide its characters are. */
  private characters(length: number, firstFlags: number): string {
    let text = '';
    for (let flags = firstFlags; ; flags = this.u8()) {
      const width = flags & WIDE ? 2 : 1;
      const start = this.take(width * Math.min(length - text.length, Math.floor(this.left / width)));
      text += this.bytes.toString(width === 2 ? 'utf16le' : 'latin1', start, this.at);
      if (text.length === length) return text;
      if (this.left > 0 || !this.hasMore()) throw damaged('a text is longer than its record');
    }
  }

  private advance(): void {
    const { bytes, end } = this;
    this.at = end + HEADER_BYTES;
    this.end = this.at + (bytes[end + 2]! | (bytes[end + 3]! << 8));
    if (this.end > bytes.length) throw truncated('its records stop before the end of a sheet');
    this.type = bytes[end]! | (bytes[end + 1]! << 8);
  }
}
