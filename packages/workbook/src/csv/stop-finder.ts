import { RETURN } from '../text/ascii';

const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
const ABOVE_LINE_ENDS = (RETURN + 1) * EACH_BYTE;

/** Finds where a field may stop: at a delimiter's first byte, or at a control character up to the line ends. */
export class StopFinder {
  private readonly words: DataView;
  private readonly delimiters: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiterByte: number,
  ) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.delimiters = Math.imul(delimiterByte, EACH_BYTE);
  }

  /** Tests four bytes at a time. Subtracting from each borrows its high bit where it is too small, or zero. */
  from(start: number): number {
    const { bytes, words, delimiters } = this;
    const { length } = bytes;
    let at = start;
    for (; at + 4 <= length; at += 4) {
      const word = words.getInt32(at, true);
      const others = word ^ delimiters;
      const found = (((word - ABOVE_LINE_ENDS) & ~word) | ((others - EACH_BYTE) & ~others)) & HIGH_BITS;
      if (found !== 0) return at + ((31 - Math.clz32(found & ~(found - 1))) >> 3);
    }
    while (at < length && bytes[at] !== this.delimiterByte && bytes[at]! > RETURN) at++;
    return at;
  }
}
