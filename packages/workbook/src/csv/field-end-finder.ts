import { RETURN } from '../text/ascii';
import { bytesBefore, flagBelow, flagEqual, fourTimes, viewAsWords } from '../words';

const ABOVE_LINE_ENDS = fourTimes(RETURN + 1);

/** Finds where a field may stop: at a delimiter's first byte, or at a control character up to the line ends. */
export class FieldEndFinder {
  private readonly words: DataView;
  private readonly delimiters: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiterByte: number,
  ) {
    this.words = viewAsWords(bytes);
    this.delimiters = fourTimes(delimiterByte);
  }

  from(start: number): number {
    const { bytes, words, delimiters } = this;
    const { length } = bytes;
    let at = start;
    for (; at + 4 <= length; at += 4) {
      const four = words.getInt32(at, true);
      const flags = flagBelow(four, ABOVE_LINE_ENDS) | flagEqual(four, delimiters);
      if (flags !== 0) return at + bytesBefore(flags);
    }
    while (at < length && bytes[at] !== this.delimiterByte && bytes[at]! > RETURN) at++;
    return at;
  }
}
