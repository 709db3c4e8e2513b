import { Fields } from '../biff/fields';
import { decodeUtf16, u16At } from '../binary';
import { damaged, truncated } from '../errors';
import type { Area } from '../grid/area';
import { addUtf8, type TextPool } from '../grid/text-pool';
import { LAST_ASCII } from '../text/ascii';
import { decodeLatin1 } from '../text/bytes';
import { joinRuns, type RunFont, type TextRuns } from '../text-runs';
import { HEADER_BYTES, isBof, Rec } from './record-types';

const [WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

/** How a file spells its records. BIFF 7 is BIFF 5. */
export interface BiffVariant {
  version: 2 | 3 | 4 | 5 | 8;
  /** Decodes the text of versions before 8, which is in a code page. */
  decode(bytes: Uint8Array): string;
}

/** Where the body of each record of a whole stream lies. */
export function* walkRecords(stream: Uint8Array): Generator<{ type: number; start: number; end: number }> {
  for (let start = HEADER_BYTES, end; start <= stream.length; start = end + HEADER_BYTES) {
    end = Math.min(start + u16At(stream, start - 2), stream.length);
    yield { type: u16At(stream, start - HEADER_BYTES), start, end };
  }
}

/** Walks the records of one substream, from its BOF to its EOF, and passes over the substreams inside it. */
export class Records extends Fields {
  constructor(
    stream: Uint8Array,
    start: number,
    readonly variant: BiffVariant,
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
      if (this.end + HEADER_BYTES > this.bytes.length || u16At(this.bytes, this.end) !== Rec.Continue) return false;
      this.advance();
    }
    return true;
  }

  area(): Area {
    const top = this.u16();
    const bottom = this.u16();
    return { top, left: this.u16(), bottom, right: this.u16() };
  }

  /** Reads a text of `length` characters. */
  text(length: number): string {
    return this.richText(length, []).text;
  }

  /** Reads a text with its runs ([MS-XLS] 2.5.293). `fonts` is indexed by a run's font number. */
  richText(length: number, fonts: readonly (RunFont | undefined)[]): Pick<TextRuns, 'text' | 'isStruck'> {
    if (this.variant.version < 8)
      return { text: this.variant.decode(this.slice(Math.min(length, this.left))), isStruck: false };
    // Some writers give an empty text no flags.
    if (length === 0 && this.left === 0) return { text: '', isStruck: false };
    const flags = this.u8();
    const runCount = flags & HAS_RUNS ? this.u16() : 0;
    const phoneticBytes = flags & HAS_PHONETICS ? this.u32() : 0;
    const text = this.characters(length, flags);
    const joined = runCount === 0 ? { text, isStruck: false } : joinRuns(text, this.runs(runCount, fonts));
    for (let rest = phoneticBytes; rest > 0 && this.hasMore();) {
      const step = Math.min(rest, this.left);
      this.skip(step);
      rest -= step;
    }
    return joined;
  }

  /** Copies a text into a pool if it is plain ASCII within this record, as most are. Otherwise it stays unread. */
  poolAscii(length: number, pool: TextPool): boolean {
    const { bytes } = this;
    const start = this.at + 1;
    const end = start + length;
    if (this.variant.version < 8 || end > this.end || bytes[this.at] !== 0) return false;
    for (let at = start; at < end; at++) if (bytes[at]! > LAST_ASCII) return false;
    addUtf8(pool, bytes, start, end);
    this.at = end;
    return true;
  }

  /** Reads as many of `count` runs as there are. Before BIFF 8 their fields have one byte each. */
  runs(count: number, fonts: readonly (RunFont | undefined)[]): { start: number; font: RunFont | undefined }[] {
    // Some writers cut a record anywhere, so each byte may lie in the next.
    const byte = (): number => (this.hasMore() ? this.u8() : 0);
    const field = (): number => (this.variant.version < 8 ? byte() : byte() | (byte() << 8));
    const runs = [];
    while (runs.length < count && this.hasMore()) runs.push({ start: field(), font: fonts[field()] });
    return runs;
  }

  /** How many characters the record has room for, in a text whose flags come next. */
  get charactersLeft(): number {
    if (this.variant.version < 8) return this.left;
    return Math.max(0, (this.left - 1) >> ((this.peek() ?? 0) & WIDE));
  }

  /** A text may run on into further records, each of which says again how wide its characters are. */
  private characters(length: number, firstFlags: number): string {
    let text = '';
    for (let flags = firstFlags; ; flags = this.u8()) {
      const width = flags & WIDE ? 2 : 1;
      const start = this.take(width * Math.min(length - text.length, Math.floor(this.left / width)));
      text += (width === 2 ? decodeUtf16 : decodeLatin1)(this.bytes, start, this.at);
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
